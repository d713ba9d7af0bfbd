package org.tocsin.http.resource;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.formats.Guess;
import org.tocsin.formats.Row;

/** The rows of one body, kept compactly, with the place that each sample had among them. */
final class Batch {
  private static final int MAX_LISTED = 100;
  private static final int MAX_SHARED_NAMES = 20_000;

  private final List<Sample> samples = new ArrayList<>();
  private final List<Occurrence> occurrences = new ArrayList<>();
  private final IntStream.Builder indexes = IntStream.builder();
  private final IntStream.Builder lines = IntStream.builder();
  private final Map<String, String> names = new HashMap<>();
  private final List<Rejection> firstBadRows = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private int badRows;

  void add(Row row) {
    if (row instanceof Row.Good good) {
      Sample sample = good.sample();
      samples.add(
          new Sample(
              shared(sample.agent()), shared(sample.module()), sample.value(), sample.time()));
      indexes.add(Math.toIntExact(row.index()));
      lines.add(Math.toIntExact(row.line()));
    } else if (row instanceof Row.Reported reported) {
      occurrences.add(reported.occurrence());
    } else if (row instanceof Row.Bad bad && badRows++ < MAX_LISTED) {
      firstBadRows.add(new Rejection(bad.index(), bad.line(), bad.reason()));
    }
  }

  void warnOf(List<Guess> guesses) {
    guesses.forEach(guess -> warnings.add("line " + guess.line() + ": " + guess.reading()));
  }

  /** Stores the rows, which are all samples or all not. Call it once, last. */
  Report handTo(Intake intake) throws UnavailableException {
    if (occurrences.isEmpty()) {
      return report(intake.accept(samples));
    }
    intake.report(occurrences);
    return report(new Receipt(occurrences.size(), 0, List.of()));
  }

  /** Merges the intake's rejections with the bad rows, in the body's order. */
  private Report report(Receipt receipt) {
    int[] indexOf = indexes.build().toArray();
    int[] lineOf = lines.build().toArray();
    Stream<Rejection> refused =
        receipt.rejections().stream()
            .limit(MAX_LISTED)
            .map(one -> new Rejection(indexOf[one.index()], lineOf[one.index()], one.reason()));
    return new Report(
        receipt.accepted(),
        receipt.late(),
        badRows + receipt.rejections().size(),
        Stream.concat(firstBadRows.stream(), refused)
            .sorted(Comparator.comparingLong(Rejection::index))
            .limit(MAX_LISTED)
            .toList(),
        warnings);
  }

  /** Most bodies repeat a few names, which would otherwise take half of the batch's memory. */
  private String shared(String name) {
    return names.size() < MAX_SHARED_NAMES
        ? names.computeIfAbsent(name, first -> first)
        : names.getOrDefault(name, name);
  }

  record Report(
      int accepted, int late, int rejected, List<Rejection> rejections, List<String> warnings) {}

  record Rejection(long index, long line, String reason) {}
}
