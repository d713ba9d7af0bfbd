package org.tocsin.core.equation;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tocsin.api.Value;

/** Prints the cost of a sample with a window of an hour and of a week, and an idle run's size. */
public final class EquationBenchmark {
  private static final Duration INTERVAL = Duration.ofSeconds(10);
  private static final int SAMPLES = 500_000;
  private static final int ROUNDS = 5;
  private static final int FLEET = 100_000;

  /** Eight days of samples between two dips, so that a week's run builds, qualifies and ends. */
  private static final int DIP_EVERY = 8 * 8640;

  private static final List<String> EQUATIONS =
      List.of(
          "superior(x, 50, WINDOW)",
          "(superior(x, 50, WINDOW) AND NOT inferior(x, 40, 5m)) AND duration(10m)",
          "average(x, WINDOW, superior, 70)",
          "superior(rate(x, WINDOW), 0)",
          "inferior(time_until(x, 100, WINDOW), 4h)");

  private EquationBenchmark() {}

  public static void main(String[] arguments) {
    Random random = new Random(1);
    List<Value> values =
        IntStream.range(0, DIP_EVERY)
            .mapToObj(i -> Value.of(i == 0 ? 0 : (6000 + random.nextInt(2000)) / 100.0))
            .toList();
    for (String warmUp : EQUATIONS) {
      nanosPerSample(warmUp.replace("WINDOW", "1d"), values);
    }
    System.out.printf("%8s %8s  ns a sample, best of %d%n", "1h", "7d", ROUNDS);
    for (String text : EQUATIONS) {
      long hour = Long.MAX_VALUE;
      long week = Long.MAX_VALUE;
      for (int round = 0; round < ROUNDS; round++) {
        hour = Math.min(hour, nanosPerSample(text.replace("WINDOW", "1h"), values));
        week = Math.min(week, nanosPerSample(text.replace("WINDOW", "7d"), values));
      }
      System.out.printf("%8d %8d  %s%n", hour, week, text);
    }
    printIdleSize();
  }

  private static long nanosPerSample(String text, List<Value> values) {
    EquationRun run = Equation.parse(text).start(ZoneOffset.UTC, List.of(INTERVAL));
    feed(run, values, 0, DIP_EVERY);
    long began = System.nanoTime();
    feed(run, values, DIP_EVERY, DIP_EVERY + SAMPLES);
    return (System.nanoTime() - began) / SAMPLES;
  }

  private static void feed(EquationRun run, List<Value> values, int from, int to) {
    for (int i = from; i < to; i++) {
      run.sample(0, 1_800_000_000_000L + i * INTERVAL.toMillis(), values.get(i % values.size()));
      run.evaluate();
    }
  }

  private static void printIdleSize() {
    Equation equation = Equation.parse("superior(x, 50, 7d)");
    List<EquationRun> fleet = new ArrayList<>(FLEET);
    long before = usedHeap();
    for (int agent = 0; agent < FLEET; agent++) {
      fleet.add(equation.start(ZoneOffset.UTC, List.of(INTERVAL)));
      feed(fleet.get(agent), List.of(Value.of(1)), 0, 20);
    }
    System.out.printf(
        "%d bytes for an idle run of %s%n", (usedHeap() - before) / fleet.size(), equation);
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
