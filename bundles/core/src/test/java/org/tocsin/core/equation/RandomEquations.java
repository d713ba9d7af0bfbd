package org.tocsin.core.equation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Draws equations and samples on a small scale, so that ties, gaps and crossings are common. */
final class RandomEquations {
  static final Map<String, Long> INTERVALS = Map.of("a", 2L, "b", 3L, "c", 5L);

  private static final List<String> FUNCTIONS =
      List.of("superior", "inferior", "equal", "different", "between");

  /** What the trends in an equation, if any, are taken of. */
  enum Trends {
    NONE,
    OF_VARIABLES,
    OF_ANYTHING
  }

  private final Random random;

  RandomEquations(long seed) {
    random = new Random(seed);
  }

  Naive.Term term(int depth, Trends trends) {
    return switch (depth == 0 ? 0 : random.nextInt(10)) {
      case 0 -> comparison(trends);
      case 1, 2 -> Naive.not(term(depth - 1, trends));
      case 3, 4, 5 ->
          Naive.join(term(depth - 1, trends), random.nextBoolean(), term(depth - 1, trends));
      case 6 -> Naive.join(term(depth - 1, trends), random.nextBoolean(), during());
      default -> Naive.lasting(term(depth - 1, trends), random.nextInt(25));
    };
  }

  /**
   * Returns batches of samples; unless they are regular, with gaps, repeated times and lateness.
   */
  List<List<Naive.Sample>> batches(List<String> variables, int count, boolean regular) {
    List<List<Naive.Sample>> batches = new ArrayList<>();
    Map<String, Naive.Sample> last = new HashMap<>();
    long clock = 1_000;
    while (batches.size() < count) {
      clock += regular ? 1 : random.nextInt(random.nextInt(25) == 0 ? 20 : 3);
      long second = !regular && random.nextInt(8) == 0 ? clock - random.nextInt(6) : clock;
      List<Naive.Sample> batch = new ArrayList<>();
      for (String name : variables) {
        Naive.Sample previous = last.getOrDefault(name, new Naive.Sample(name, 0, 2));
        boolean due = regular ? second % INTERVALS.get(name) == 0 : random.nextInt(3) > 0;
        if (due && second >= previous.second()) {
          double value = random.nextInt(5) == 0 ? random.nextInt(9) / 2.0 : previous.value();
          last.put(name, new Naive.Sample(name, second, value));
          batch.add(last.get(name));
        }
      }
      if (!batch.isEmpty()) {
        batches.add(batch);
      }
    }
    return batches;
  }

  private Naive.Term comparison(Trends trends) {
    String function = FUNCTIONS.get(random.nextInt(FUNCTIONS.size()));
    Naive.Series limit = random.nextInt(4) == 0 ? variable() : Naive.constant(random.nextInt(4));
    return trends != Trends.NONE && random.nextInt(4) == 0
        ? Naive.average(subject(1, trends), window(), function, limit)
        : Naive.compare(function, series(2, trends), limit);
  }

  private Naive.Term during() {
    int from = random.nextInt(60);
    return Naive.during(from, (from + 1 + random.nextInt(59)) % 60);
  }

  private Naive.Series series(int depth, Trends trends) {
    return switch (depth == 0 ? 9 : random.nextInt(trends == Trends.NONE ? 2 : 0, 10)) {
      case 0 -> Naive.rate(subject(depth - 1, trends), window());
      case 1 -> Naive.timeUntil(subject(depth - 1, trends), random.nextInt(5), window());
      case 2, 3 ->
          Naive.arithmetic(
              series(depth - 1, trends),
              "+-*/".charAt(random.nextInt(4)),
              series(depth - 1, trends));
      default -> variable();
    };
  }

  private Naive.Series subject(int depth, Trends trends) {
    return trends == Trends.OF_VARIABLES ? variable() : series(depth, trends);
  }

  private Naive.Series variable() {
    return Naive.variable(String.valueOf("abc".charAt(random.nextInt(3))));
  }

  private int window() {
    return 1 + random.nextInt(15);
  }
}
