package org.tocsin.server.watch;

import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tocsin.server.operations.SelfMonitoring;
import org.tocsin.server.service.Parts;

/**
 * The watch on one server, without threads. It has two rounds, each for one thread at a time,
 * because the one that asks the store hangs when the store does.
 */
public final class Watch implements SelfMonitoring {
  private final Parts parts;
  private final InstantSource clock;
  private final Surveyor surveyor;
  private final OwnModules modules;
  private final Heartbeat heartbeat = new Heartbeat();
  private final LastResort lastResort;
  private final Resignation resignation = new Resignation();
  private long failuresBefore;

  public Watch(Parts parts, InstantSource clock) {
    this.parts = parts;
    this.clock = clock;
    surveyor = new Surveyor(parts, clock);
    modules = new OwnModules(parts.engine());
    lastResort = new LastResort(parts, clock.millis());
  }

  /** Takes the heartbeat's settings as they are written. A mistake becomes one of the faults. */
  public void setHeartbeat(String url, String interval) {
    heartbeat.configure(url, interval);
  }

  /** Measures the server and, if it has just committed, sends the heartbeat and its own samples. */
  public void survey() {
    boolean committed = surveyor.probe();
    long failures = parts.engine().failures();
    // On a full disk the probe's small write may succeed between batches that fail.
    if (committed && failures == failuresBefore) {
      heartbeat.beat(clock.millis());
    }
    failuresBefore = failures;
    surveyor.measure();
    lastResort.inspect(clock.millis());
    if (committed) {
      int faults = faults().size() + parts.files().errors().size();
      modules.report(surveyor.latest(), faults, clock.millis());
    }
  }

  /**
   * Tells the last-resort action what it has to know, and lets a standby replace a server that
   * keeps failing. It does not touch the store.
   *
   * @return whether there is trouble, so that the next round should follow soon
   */
  public boolean guard() {
    Condition condition = surveyor.condition();
    long now = clock.millis();
    boolean failing = condition.state() == Condition.State.FAILING;
    if (failing && parts.cluster().hasSuccessor() && resignation.isDue(condition.reason(), now)) {
      parts.cluster().resign();
    }
    lastResort.turn(condition, now);
    return failing || lastResort.hasFreshMessage(now);
  }

  @Override
  public Optional<String> stall() {
    return surveyor.stall();
  }

  @Override
  public String metrics() {
    return new Metrics(parts, surveyor.condition(), surveyor.latest())
        .text(heartbeat.counts(), faults().size(), clock.millis());
  }

  @Override
  public List<String> faults() {
    return Stream.concat(heartbeat.fault().stream(), lastResort.faults().stream()).toList();
  }
}
