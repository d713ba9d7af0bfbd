package org.tocsin.core.equation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Value;

class EquationRunTest {
  private static EquationRun start(String text) {
    Equation equation = Equation.parse(text);
    return equation.start(
        ZoneOffset.UTC, Collections.nCopies(equation.variables().size(), Duration.ofSeconds(100)));
  }

  /** Samples the first variables together. */
  private static boolean at(EquationRun run, long second, double... values) {
    for (int variable = 0; variable < values.length; variable++) {
      run.sample(variable, second * 1000, Value.of(values[variable]));
    }
    return run.evaluate();
  }

  private static List<Integer> trueWhileAHighThenBLow(String text) {
    EquationRun run = start(text);
    return IntStream.iterate(0, t -> t <= 8000, t -> t + 100)
        .filter(t -> at(run, t, t <= 4000 ? 95 : 50, t >= 3000 && t <= 7000 ? 5 : 50))
        .boxed()
        .toList();
  }

  @Test
  void sharedDurationDiffersFromSeparateOnes() {
    assertThat(trueWhileAHighThenBLow("(superior(a, 90) AND inferior(b, 10)) AND duration(3600)"))
        .isEmpty();
    assertThat(trueWhileAHighThenBLow("superior(a, 90, 3600) AND inferior(b, 10, 3600)"))
        .containsExactly(6600);
  }

  @Test
  void missingDataNeverMakesANotTrue() {
    EquationRun run = start("NOT (superior(a, 90) AND superior(b, 90))");
    assertThat(at(run, 0, 1)).isFalse();
    assertThat(at(run, 100, 1, 1)).isTrue();
    assertThat(at(run, 300, 1)).isTrue();
    assertThat(at(run, 301, 1)).isFalse();
  }

  @Test
  void lateSampleDecidesTheNewestInstantAgain() {
    EquationRun run = start("superior(a, 90) AND inferior(b, 10)");
    assertThat(at(run, 100, 95)).isFalse();
    List<Boolean> answers = new ArrayList<>();
    for (int value : new int[] {5, 6, 50}) {
      run.sample(1, 90_000, Value.of(value));
      answers.add(run.evaluate());
    }
    assertThat(answers).containsExactly(true, true, false);
  }

  @Test
  void textIsComparedExactlyAndIsANumberOnlyIfWrittenAsOne() {
    EquationRun run = start("different(state, \"Up\") AND NOT superior(state, 1)");
    run.sample(0, 0, Value.of("up\n"));
    assertThat(run.evaluate()).isFalse();
    assertThat(run.explain())
        .isEqualTo(
            "different(state, \"Up\") holds (state is 'up '); superior(state, 1) has no value");
    run.sample(0, 1, Value.of("0.5"));
    assertThat(run.evaluate()).isTrue();
  }

  @Test
  void averageKeepsNoTraceOfAHugeValueThatHasLeft() {
    EquationRun run = start("average(a, 300, equal, 0.2)");
    at(run, 0, 1e300);
    at(run, 100, 0.1);
    assertThat(at(run, 200, 0.2)).isFalse();
    assertThat(at(run, 300, 0.3)).isTrue();
  }

  @Test
  void forecastsWhenADiskIsFull() {
    EquationRun run =
        start("inferior(time_until(disk, 100, 200), 1h) AND superior(rate(disk, 200), 0)");
    at(run, 0, 62);
    assertThat(at(run, 100, 63)).isFalse();
    assertThat(at(run, 200, 64)).isFalse();
    assertThat(at(run, 300, 65)).isTrue();
    assertThat(run.explain()).contains("is 58m 20s)", "is 0.01)");
    assertThat(at(run, 400, 20)).isFalse();
    assertThat(run.explain()).contains("is never");
  }

  @Test
  void explainsTermByTerm() {
    EquationRun run = start("superior(cpu, 90, 200) OR inferior(load, 10)");
    assertThat(run.evaluate()).isFalse();
    assertThat(run.explain()).isEqualTo("no sample yet");
    at(run, 0, 91);
    at(run, 100, 92);
    assertThat(run.explain()).contains("does not hold (cpu is 92, for 1m 40s so far)");
    at(run, 300, 95.5);
    assertThat(run.explain())
        .isEqualTo(
            "superior(cpu, 90, 3m20s) holds (cpu is 95.5, for 5m); inferior(load, 10) has no value");
  }

  @Test
  void remembersInstantsOnlyWhileARunIsUndecided() {
    EquationRun run = start("superior(a, 90, 1d)");
    IntStream.range(0, 2000).forEach(i -> at(run, i * 100L, 0));
    assertThat(run.instantsKept()).isLessThan(8);
    IntStream.range(2000, 2800).forEach(i -> at(run, i * 100L, 95));
    assertThat(run.instantsKept()).isBetween(800, 808);
    IntStream.range(2800, 2870).forEach(i -> at(run, i * 100L, 95));
    assertThat(run.instantsKept()).isLessThan(8);
  }

  @Test
  void needsOneIntervalForEachVariable() {
    assertThatThrownBy(
            () ->
                Equation.parse("equal(a, b)").start(ZoneOffset.UTC, List.of(Duration.ofMinutes(1))))
        .hasMessage("1 intervals for the variables [a, b]");
  }
}
