package org.tocsin.input.pandora;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.api.intake.Input;
import org.tocsin.api.intake.Intake;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.StateFile;
import org.tocsin.core.input.PacketIntake;
import org.tocsin.listener.Addresses;
import org.tocsin.listener.Counters;
import org.tocsin.listener.Listener;
import org.tocsin.listener.Supervisor;
import org.tocsin.listener.TcpListener;
import org.tocsin.server.operations.Operations;

/** Takes the files of Pandora FMS agents, over Tentacle and from a folder. */
@Component(name = "org.tocsin.input.pandora", immediate = true)
public final class PandoraInput implements Input {
  private static final String NAME = "pandora";

  private final Counters<Counter> counters = new Counters<>(Counter.class);
  private final Supervisor port = new Supervisor(NAME);
  private final Supervisor folder = new Supervisor(NAME);
  private final Path installation;
  private final Inbox inbox;

  @Activate
  public PandoraInput(
      BundleContext context,
      @Reference PacketIntake packets,
      @Reference Intake intake,
      @Reference Operations operations,
      PandoraConfig config) {
    this(
        Path.of(context.getProperty(StateFile.BASE_PROPERTY)),
        packets,
        intake,
        () -> ZonedDateTime.now(operations.zone()),
        config);
  }

  PandoraInput(
      Path installation,
      PacketIntake packets,
      Intake intake,
      Supplier<ZonedDateTime> clock,
      PandoraConfig config) {
    this.installation = installation;
    inbox = new Inbox(installation.resolve("var").resolve(NAME), packets, intake, clock, counters);
    configure(config);
  }

  @Modified
  void configure(PandoraConfig config) {
    port.follow(opened -> openPort(config, opened));
    folder.follow(opened -> openFolder(config, opened));
  }

  private void openPort(PandoraConfig config, Consumer<Listener> opened) throws IOException {
    Optional<Endpoint> endpoint = Addresses.configured(config.host(), config.port());
    if (endpoint.isPresent()) {
      TcpListener.Limits limits =
          TcpListener.Limits.of(config.max__connections(), config.idle__timeout());
      Tentacle tentacle =
          new Tentacle(
              Password.of(config.password()), Tls.of(installation, config), inbox, counters);
      opened.accept(new TcpListener(NAME, endpoint.get(), limits, tentacle));
    }
  }

  private void openFolder(PandoraConfig config, Consumer<Listener> opened) {
    if (!config.spool().isBlank()) {
      opened.accept(new Spool(installation.resolve(config.spool().strip()), inbox, counters));
    }
  }

  @Override
  public Report report() {
    return Supervisor.report(NAME, counters, port, folder);
  }

  @Deactivate
  void close() {
    port.close();
    folder.close();
  }
}
