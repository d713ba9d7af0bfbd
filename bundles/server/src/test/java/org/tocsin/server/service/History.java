package org.tocsin.server.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.Sources;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.message.Notification;
import org.tocsin.core.replay.Backtest;
import org.tocsin.core.replay.Past;
import org.tocsin.core.replay.Study;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Selection;
import org.tocsin.server.operations.Backtests;
import org.tocsin.store.Commit;
import org.tocsin.store.Store;
import org.tocsin.store.jdbc.JdbcStore;

/** A live evaluator on a virtual clock, which commits to a real store as a server would. */
final class History implements Past, AutoCloseable {
  static final Instant START = Instant.parse("2014-04-10T00:00:00Z");

  final List<Notification> sent = new ArrayList<>();
  final Store store;

  private final Catalog live;
  private final Evaluator evaluator;
  private Instant now = START;

  /** The values in one slice: so few that every test crosses many. */
  int slice = 7;

  History(Path folder, String yaml) throws IOException, InvalidDefinitionsException {
    store = new JdbcStore("jdbc:sqlite:" + Files.createTempDirectory(folder, "db").resolve("t.db"));
    store.claim();
    live =
        Catalog.load(
            new Sources(
                List.of(
                    new SourceFile("live.yaml", yaml),
                    new SourceFile(
                        "actions.yaml",
                        """
                        commands: [{name: say, run: 'true'}]
                        actions: [{name: mail, command: say}, {name: sms, command: say}]
                        """)),
                List.of(),
                Map.of()));
    evaluator = new Evaluator(live.definitions(), Snapshot.EMPTY, now.toEpochMilli(), "live");
  }

  /** Moves the clock on, and returns the evaluator. */
  Evaluator after(long seconds) {
    now = now.plusSeconds(seconds);
    evaluator.advance(now.toEpochMilli());
    return evaluator;
  }

  Sample sample(String agent, String module, double value) {
    return new Sample(agent, module, Value.of(value), now);
  }

  /** Sends values a minute apart. */
  void series(String agent, String module, double... values) {
    for (double value : values) {
      after(0).accept(List.of(sample(agent, module, value)));
      after(60);
    }
  }

  void commit() {
    Changes changes = evaluator.drain();
    sent.addAll(changes.notifications());
    store.commit(new Commit(changes, List.of(), List.of(), List.of(), null));
  }

  Definitions overlay(String draft) throws InvalidDefinitionsException {
    return Overlay.load(new Backtests.Draft.Of(new SourceFile("draft.yaml", draft), false), live);
  }

  Study backtest(String draft, String agent) throws InvalidDefinitionsException {
    return backtest(draft, agent, null, share -> true);
  }

  Study backtest(String draft, String agent, Instant to, Backtest.Watcher watcher)
      throws InvalidDefinitionsException {
    commit();
    Backtest.Plan plan =
        new Backtest.Plan(
            live.definitions(),
            draft == null ? null : overlay(draft),
            new Selection(Glob.of(agent), Glob.ALL, Glob.ALL),
            null,
            to,
            true);
    return Backtest.run(plan, store.load(), this, watcher).orElseThrow();
  }

  Instant now() {
    return now;
  }

  @Override
  public List<Entry> values(Set<Integer> modules, long from, long to) {
    return store.history().earliest(modules, from, to, slice);
  }

  @Override
  public List<Arrival> events(long afterId, long from, long to) {
    return store.logs().arrivals(afterId, from, to, 2);
  }

  @Override
  public OptionalLong lastEvent() {
    return store.logs().lastArrival();
  }

  @Override
  public void close() {
    store.close();
  }
}
