package org.tocsin.cli.offline;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.formats.SampleReader;

/** Merges several files by time, reading each as a stream. Errors name the file and line. */
final class Arrivals implements Closeable {
  private final Remarks remarks;
  private final List<SampleFile> files = new ArrayList<>();
  private final Queue<Integer> taken = new ArrayDeque<>();
  private final Queue<Head> heads =
      new PriorityQueue<>(
          Comparator.comparingLong((Head head) -> head.batch().time())
              .thenComparingInt(Head::file));

  Arrivals(Remarks remarks) {
    this.remarks = remarks;
  }

  void open(Path path, SampleReader.Options options) throws IOException {
    files.add(new SampleFile(path, options, remarks));
    pull(files.size() - 1);
  }

  /** Returns what arrives next, from all the files that have something for that time. */
  Optional<Batch> next() throws IOException {
    // Read on only now, so that one large batch is held at a time.
    while (!taken.isEmpty()) {
      pull(taken.remove());
    }
    if (heads.isEmpty()) {
      return Optional.empty();
    }
    long time = heads.element().batch().time();
    List<Head> due = new ArrayList<>();
    while (!heads.isEmpty() && heads.element().batch().time() == time) {
      due.add(heads.remove());
    }
    due.forEach(head -> taken.add(head.file()));
    return Optional.of(
        new Batch(
            time,
            due.stream().flatMap(head -> head.batch().rows().stream()).toList(),
            due.stream().flatMap(head -> head.batch().occurrences().stream()).toList()));
  }

  @Override
  public void close() throws IOException {
    for (SampleFile file : files) {
      file.close();
    }
  }

  private void pull(int file) throws IOException {
    Batch batch = files.get(file).next();
    if (batch != null) {
      heads.add(new Head(file, batch));
    }
  }

  /** Samples, events and log lines that arrive together, at a time in epoch milliseconds. */
  record Batch(long time, List<Placed> rows, List<Occurrence> occurrences) {
    /** Evaluates the samples, and then the rest. */
    Receipt showTo(Evaluator evaluator) {
      Receipt receipt = evaluator.accept(rows.stream().map(Placed::sample).toList());
      if (!occurrences.isEmpty()) {
        evaluator.report(occurrences);
      }
      return receipt;
    }
  }

  /** Is told what is amiss in the files, each time with its {@code file:line}. */
  interface Remarks {
    /** A row cannot be used. */
    void rejected(String place, String reason);

    /** A row is used, but perhaps not as it was meant. */
    void warn(String place, String doubt);
  }

  /** A sample and where it is written. */
  record Placed(String file, long line, Sample sample) {
    String place() {
      return file + ":" + line;
    }
  }

  private record Head(int file, Batch batch) {}
}
