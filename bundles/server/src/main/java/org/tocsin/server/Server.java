package org.tocsin.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.slf4j.LoggerFactory;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.correlation.Tally;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Notice;
import org.tocsin.server.builtin.Records;
import org.tocsin.server.cluster.Cluster;
import org.tocsin.server.cluster.Desk;
import org.tocsin.server.cluster.Profile;
import org.tocsin.server.dispatch.Channels;
import org.tocsin.server.dispatch.Dispatcher;
import org.tocsin.server.engine.DefinitionFiles;
import org.tocsin.server.engine.DefinitionKeeper;
import org.tocsin.server.engine.Engine;
import org.tocsin.server.service.AcknowledgementService;
import org.tocsin.server.service.IntakeService;
import org.tocsin.server.service.Parts;
import org.tocsin.store.Store;
import org.tocsin.store.StoreException;
import org.tocsin.store.jdbc.JdbcStore;

/**
 * Builds, starts and stops the parts of the server. It refers to no other service, so no bundle's
 * coming or going ever restarts it, and it comes up even if its store does not.
 */
@Component(
    immediate = true,
    configurationPid = "org.tocsin.server",
    service = {Parts.class, Records.class})
public final class Server implements Parts, Records {
  private final Installation installation;
  private final InstantSource clock;
  private final Tally tally;
  private final Store store;
  private final Channels channels;
  private final DefinitionFiles files;
  private final Dispatcher dispatcher;
  private final Engine engine;
  private final DefinitionKeeper keeper;
  private final Cluster cluster;
  private final Housekeeping housekeeping;

  /** Builds the server of the Karaf instance that it runs in. */
  @Activate
  public Server(BundleContext context, Retention.Settings settings) {
    this(Installation.of(context), Retention.of(settings), InstantSource.system(), JdbcStore::new);
  }

  Server(
      Installation installation,
      Retention retention,
      InstantSource clock,
      Function<String, Store> stores) {
    this.installation = installation;
    this.clock = clock;
    tally = new Tally(installation.version(), clock.instant(), new LongAdder(), new LongAdder());
    store = stores.apply(installation.databaseUrl());
    channels = new Channels(installation.expectedCommands());
    files = new DefinitionFiles(installation.sourceFolder(), channels::known);
    dispatcher =
        new Dispatcher(store, () -> cluster().isAlone(), channels, new HistoryCharts(this), clock);
    engine = new Engine(store, files, dispatcher, clock);
    keeper = new DefinitionKeeper(engine, files);
    cluster =
        new Cluster(
            store,
            new Profile(installation.name(), installation.version(), engine, files, channels),
            channels,
            new Desk(channels, new IntakeService(this), new AcknowledgementService(this)),
            clock);
    housekeeping = new Housekeeping(this, retention);
  }

  @Activate
  void start() {
    try {
      Files.createDirectories(installation.definitions());
    } catch (IOException e) {
      LoggerFactory.getLogger(Server.class)
          .warn("Cannot create {}: {}", installation.definitions(), e.toString());
    }
    dispatcher.start();
    engine.start();
    cluster.start();
    housekeeping.start();
  }

  @Modified
  void reconfigure(Retention.Settings settings) {
    housekeeping.keep(Retention.of(settings));
  }

  @Deactivate
  void stop() {
    housekeeping.close();
    engine.close();
    dispatcher.close();
    cluster.close();
    store.close();
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public Engine engine() {
    return engine;
  }

  @Override
  public Dispatcher dispatcher() {
    return dispatcher;
  }

  @Override
  public Channels channels() {
    return channels;
  }

  @Override
  public Cluster cluster() {
    return cluster;
  }

  @Override
  public DefinitionKeeper keeper() {
    return keeper;
  }

  @Override
  public DefinitionFiles files() {
    return files;
  }

  @Override
  public Tally tally() {
    return tally;
  }

  @Override
  public InstantSource clock() {
    return clock;
  }

  @Override
  public ZoneId zone() {
    return engine
        .catalog()
        .map(catalog -> catalog.definitions().settings().zone())
        .orElse(ZoneId.of("UTC"));
  }

  @Override
  public Path stateFolder() {
    return installation.base().resolve("var");
  }

  @Override
  public void audit(String user, String text) throws UnavailableException {
    engine.run(transaction -> transaction.audit(user, "alert", text));
  }

  @Override
  public void log(LoggedEvent event) throws UnavailableException {
    engine.run(transaction -> transaction.evaluator().log(event));
  }

  @Override
  public int validateEvents(String agent, String module) throws UnavailableException {
    try {
      return store.logs().validateEvents(agent, module);
    } catch (StoreException e) {
      throw new UnavailableException("the store is unavailable: " + e.getMessage(), e);
    }
  }

  @Override
  public void leave(List<Notice> notices) throws UnavailableException {
    try {
      store.logs().addNotices(notices);
    } catch (StoreException e) {
      throw new UnavailableException("the store is unavailable: " + e.getMessage(), e);
    }
  }
}
