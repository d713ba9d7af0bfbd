package org.tocsin.campaign;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * How a campaign went.
 *
 * @param failure what ended it early: a fault without effect, or a site that did not recover
 */
record Report(
    Store store, List<Strike> strikes, Duration time, Audit audit, Optional<Throwable> failure) {
  private static final int MAX_EXAMPLES = 10;

  /**
   * A fault that has been survived.
   *
   * @param pause the longest that a batch waited to be accepted
   * @param length from the fault until all servers ran, and all that was owed had arrived
   */
  record Strike(Fault fault, Duration pause, Duration length) {}

  boolean passed() {
    return failure.isEmpty() && audit.violations().isEmpty();
  }

  void print(PrintStream out) {
    out.printf(
        "%n%s: %s after %d faults in %d s%n",
        store, passed() ? "passed" : "FAILED", strikes.size(), time.toSeconds());
    out.printf("  %-26s %6s %16s %16s%n", "", "count", "longest pause", "longest fault");
    strikes.stream()
        .collect(groupingBy(Strike::fault, TreeMap::new, toList()))
        .forEach(
            (fault, all) ->
                out.printf(
                    "  %-26s %6d %14.1f s %14.1f s%n",
                    fault, all.size(), longest(all, Strike::pause), longest(all, Strike::length)));
    count(out, "samples accepted", audit.samples());
    count(out, "notifications owed", audit.notifications());
    count(out, "repeated: in flight", audit.repeatedAfterCut());
    count(out, "repeated: not answered", audit.repeatedUnanswered());
    for (Violation.Kind kind : Violation.Kind.values()) {
      // A campaign that ends early has not read the history.
      if (failure.isEmpty() || kind != Violation.Kind.SAMPLE_LOST) {
        List<Violation> all = audit.violations().stream().filter(v -> v.kind() == kind).toList();
        count(out, kind.name(), all.size());
        all.stream().limit(MAX_EXAMPLES).forEach(v -> out.println("    " + v.detail()));
      }
    }
    failure.ifPresent(cause -> cause.printStackTrace(out));
  }

  private static void count(PrintStream out, String label, int count) {
    out.printf("  %-26s %6d%n", label, count);
  }

  private static double longest(List<Strike> strikes, Function<Strike, Duration> time) {
    return strikes.stream().map(time).mapToLong(Duration::toMillis).max().orElse(0) / 1000.0;
  }
}
