package org.tocsin.collector.runtime.server;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.intake.Input.Count;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.batch.Wire;
import org.tocsin.collector.runtime.run.Sink;
import org.tocsin.core.input.PacketIntake;

/** Stores each batch at once. While the store is away, it holds the latest ones in memory. */
final class IntakeSink implements Sink {
  static final int MAX_HELD_CHARACTERS = 4 << 20;

  private static final Logger LOG = LoggerFactory.getLogger(IntakeSink.class);

  private final PacketIntake intake;
  private final Feed feed = new Feed();
  private final Deque<Held> held = new ArrayDeque<>();
  private final AtomicLong dropped = new AtomicLong();
  private long heldCharacters;
  private List<String> lastReasons = List.of();

  private record Held(Batch batch, int size) {}

  IntakeSink(PacketIntake intake) {
    this.intake = intake;
  }

  @Override
  public void accept(Batch batch) throws IOException {
    held.add(new Held(batch, Wire.line(batch).length()));
    heldCharacters += held.getLast().size();
    while (heldCharacters > MAX_HELD_CHARACTERS && held.size() > 1) {
      LOG.warn("{}: dropped {}", batch.agent().name(), release().summary());
      dropped.incrementAndGet();
    }
    retry();
  }

  @Override
  public void retry() throws IOException {
    try {
      while (!held.isEmpty()) {
        List<String> reasons = feed.store(intake, List.of(held.element().batch())).reasons();
        String agent = release().agent().name();
        if (!reasons.isEmpty() && !reasons.equals(lastReasons)) {
          LOG.warn("{}: the server rejects {}", agent, String.join("; ", reasons));
        }
        lastReasons = reasons;
      }
    } catch (UnavailableException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private Batch release() {
    Held oldest = held.remove();
    heldCharacters -= oldest.size();
    return oldest.batch();
  }

  List<Count> counts() {
    List<Count> counts = new ArrayList<>(feed.counts());
    counts.add(new Count("dropped_collections", dropped.get()));
    return counts;
  }
}
