package org.tocsin.collector.runtime.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.tocsin.api.intake.Input.Count;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.batch.Wire;
import org.tocsin.core.input.PacketIntake;

/**
 * Takes the body of a remote agent's request. A line that cannot be read is reported and the rest
 * are kept, since an agent that had to send it again would never get past it.
 */
final class Reception {
  private final Feed feed = new Feed();
  private final AtomicLong malformed = new AtomicLong();

  Wire.Answer take(PacketIntake intake, String body) throws UnavailableException {
    Wire.Answer answer = new Wire.Answer(0, 0, List.of());
    List<Batch> run = new ArrayList<>();
    Iterator<String> lines = body.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      try {
        if (!line.isBlank()) {
          Batch batch = Wire.parse(line, Batch.class);
          if (!run.isEmpty() && !run.get(0).agent().equals(batch.agent())) {
            answer = sum(answer, feed.store(intake, run));
            run.clear();
          }
          run.add(batch);
        }
      } catch (IOException e) {
        malformed.incrementAndGet();
        answer =
            sum(answer, new Wire.Answer(0, 1, List.of("line " + number + ": " + e.getMessage())));
      }
    }
    return run.isEmpty() ? answer : sum(answer, feed.store(intake, run));
  }

  private static Wire.Answer sum(Wire.Answer a, Wire.Answer b) {
    List<String> reasons = new ArrayList<>(a.reasons());
    b.reasons().stream().limit(Feed.MAX_REASONS - reasons.size()).forEach(reasons::add);
    return new Wire.Answer(a.accepted() + b.accepted(), a.rejected() + b.rejected(), reasons);
  }

  List<Count> counts() {
    List<Count> counts = new ArrayList<>(feed.counts());
    counts.add(new Count("malformed_collections", malformed.get()));
    return counts;
  }
}
