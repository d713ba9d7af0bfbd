package org.tocsin.cli.agent;

import java.io.IOException;
import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import org.slf4j.event.Level;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.batch.Wire;
import org.tocsin.collector.runtime.run.Sink;
import org.tocsin.config.logtrend.agent.AgentConfiguration.Timing;
import org.tocsin.core.message.Escapes;
import org.tocsin.core.text.Durations;

/** Buffers an agent's batches, and delivers them in order whenever a delivery is due. */
final class Courier implements Sink {
  private static final int MAX_LOAD_BYTES = 1 << 20;
  private static final long FIRST_PAUSE = Duration.ofSeconds(1).toNanos();
  private static final long MAX_PAUSE = Duration.ofSeconds(30).toNanos();

  private final Spool spool;
  private final Uplink uplink;
  private final Timing timing;
  private final LongSupplier nanos;
  private final BiConsumer<Level, String> log;
  private volatile boolean urgent;
  private long due;
  private long pause;
  private long awaySince;
  private long warnAt;
  private String reason = "";

  Courier(
      Spool spool,
      Uplink uplink,
      Timing timing,
      LongSupplier nanos,
      BiConsumer<Level, String> log) {
    this.spool = spool;
    this.uplink = uplink;
    this.timing = timing;
    this.nanos = nanos;
    this.log = log;
    due = nanos.getAsLong();
  }

  @Override
  public void accept(Batch batch) {
    try {
      spool.add(batch);
      if (!batch.alarms().isEmpty()) {
        urgent = true;
      }
    } catch (IOException unwritable) {
      // A full disk is just what the server should hear of.
      try {
        post(Wire.line(batch));
        log.accept(Level.WARN, "sent a collection that could not be buffered: " + unwritable);
      } catch (IOException unreachable) {
        log.accept(Level.WARN, "dropped " + batch.summary() + ": " + unwritable);
      }
    }
  }

  /** Delivers if it is time to, or if an alarm is waiting. It is called often, by one thread. */
  void tick() {
    long now = nanos.getAsLong();
    if (spool.size() == 0 || (now - due < 0 && !urgent)) {
      return;
    }
    urgent = false;
    try {
      int delivered = deliver();
      if (pause > 0) {
        log.accept(Level.INFO, "the server is back: delivered " + delivered + " collections");
      }
      long interval = timing.deliveries().toNanos();
      // Keeping the beat keeps a delivery from missing, by a moment, the collection that it is for.
      due = pause > 0 ? now : now - due < 0 ? due : due + interval * (1 + (now - due) / interval);
      pause = 0;
      reason = "";
    } catch (IOException e) {
      failed(now, Escapes.line(String.valueOf(e.getMessage())));
    }
  }

  private int deliver() throws IOException {
    int delivered = 0;
    for (Spool.Load load = spool.oldest(MAX_LOAD_BYTES);
        !load.numbers().isEmpty();
        load = spool.oldest(MAX_LOAD_BYTES)) {
      post(load.body());
      spool.remove(load.numbers());
      delivered += load.numbers().size();
    }
    return delivered;
  }

  private void post(String body) throws IOException {
    Wire.Answer answer = uplink.post(body);
    if (answer.rejected() > 0) {
      String reasons = Escapes.line(String.join("; ", answer.reasons()));
      log.accept(Level.WARN, "the server rejected " + answer.rejected() + ": " + reasons);
    }
  }

  private void failed(long now, String why) {
    if (pause == 0) {
      awaySince = now;
      warnAt = now + timing.patience().toNanos();
    }
    if (now - warnAt >= 0) {
      warnAt = now + timing.patience().toNanos();
      log.accept(
          Level.WARN,
          "the server has taken nothing for %s; %d collections are waiting: %s"
              .formatted(Durations.format(Duration.ofNanos(now - awaySince)), spool.size(), why));
    } else if (!why.equals(reason)) {
      log.accept(Level.INFO, "buffering: " + why);
    }
    reason = why;
    pause =
        Math.min(
            Math.max(FIRST_PAUSE, 2 * pause), Math.min(MAX_PAUSE, timing.deliveries().toNanos()));
    due = nanos.getAsLong() + pause;
  }
}
