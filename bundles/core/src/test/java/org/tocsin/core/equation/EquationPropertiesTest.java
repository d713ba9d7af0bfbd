package org.tocsin.core.equation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tocsin.api.Value;
import org.tocsin.core.equation.RandomEquations.Trends;

class EquationPropertiesTest {
  @Property(seed = "61", tries = 1000)
  void logicAndDurationsAgreeWithTheDefinition(@ForAll long seed) {
    agreeWithTheDefinition(seed, 5, Trends.NONE, 90);
  }

  @Property(seed = "62", tries = 250)
  void trendsAgreeWithTheDefinition(@ForAll long seed) {
    agreeWithTheDefinition(seed, 1, Trends.OF_ANYTHING, 45);
  }

  /** A trend of something that has no value where the history starts waits anew, so is left out. */
  @Property(seed = "63", tries = 500)
  void runRefilledFromTheLookBackGoesOnLikeOneThatNeverStopped(@ForAll long seed) {
    RandomEquations random = new RandomEquations(seed);
    Equation equation = Equation.parse(random.term(4, Trends.OF_VARIABLES).text());
    List<List<Naive.Sample>> batches = random.batches(names(equation), 500, true);
    long restart = batches.get(430).get(0).second();
    long from = restart - equation.lookBack(Collections.max(intervals(equation))).toSeconds();
    EquationRun steady = start(equation);
    EquationRun refilled = start(equation);
    for (List<Naive.Sample> batch : batches) {
      long second = batch.get(0).second();
      feed(steady, equation, batch);
      if (second >= from) {
        feed(refilled, equation, batch);
      }
      if (second > restart) {
        assertThat(refilled.evaluate())
            .as("%s at %d", equation, second)
            .isEqualTo(steady.evaluate());
      }
    }
  }

  @Property(seed = "64", tries = 500)
  void canonicalSpellingReadsBackAsItself(@ForAll long seed) {
    String text = new RandomEquations(seed).term(4, Trends.OF_ANYTHING).text();
    Equation equation = Equation.parse(text);
    assertThat(Equation.parse(equation.toString())).isEqualTo(equation);
    assertThat(Equation.parse(text.toUpperCase(Locale.ROOT).replace(",", " ,\n")))
        .isEqualTo(equation)
        .hasSameHashCodeAs(equation);
  }

  @Property(seed = "65", tries = 3000)
  void damagedTextIsReadOrRefusedWithAColumn(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(new RandomEquations(seed).term(1, Trends.OF_ANYTHING).text());
    text.append(" OR time_interval(\"2001-09-14T13:00+02:00\", \"tue 24 april 2007 9 h 24\")");
    String noise = "()[],\"'`-+*/.:0199dhte_ é";
    for (int edit = random.nextInt(3); edit >= 0; edit--) {
      int at = random.nextInt(text.length());
      int pick = random.nextInt(noise.length());
      text.replace(at, at + random.nextInt(3), noise.substring(pick, pick + 1));
    }
    Equation equation;
    try {
      equation = Equation.parse(text.toString());
    } catch (EquationException refusal) {
      assertThat(refusal.column()).isBetween(1, text.length() + 1);
      return;
    }
    assertThat(Equation.parse(equation.toString())).isEqualTo(equation);
  }

  private static void agreeWithTheDefinition(long seed, int depth, Trends trends, int batches) {
    RandomEquations random = new RandomEquations(seed);
    Naive.Term term = random.term(depth, trends);
    Equation equation = Equation.parse(term.text());
    EquationRun run = start(equation);
    EquationRun respelled = start(Equation.parse(equation.toString()));
    Map<String, Long> intervals = new HashMap<>(RandomEquations.INTERVALS);
    intervals.keySet().retainAll(names(equation));
    Naive.History history = new Naive.History(List.of(), intervals);
    for (List<Naive.Sample> batch : random.batches(names(equation), batches, false)) {
      history = Naive.after(history, batch);
      feed(run, equation, batch);
      feed(respelled, equation, batch);
      assertThat(run.evaluate())
          .as("%s after %s", equation, batch)
          .isEqualTo(Naive.isTrue(term, history))
          .isEqualTo(respelled.evaluate());
    }
    assertThat(run.explain()).containsAnyOf("holds", "does not hold", "has no value");
  }

  private static List<String> names(Equation equation) {
    return equation.variables().stream().map(Variable::name).toList();
  }

  private static List<Duration> intervals(Equation equation) {
    return names(equation).stream()
        .map(RandomEquations.INTERVALS::get)
        .map(Duration::ofSeconds)
        .toList();
  }

  private static EquationRun start(Equation equation) {
    return equation.start(ZoneOffset.UTC, intervals(equation));
  }

  private static void feed(EquationRun run, Equation equation, List<Naive.Sample> batch) {
    for (Naive.Sample sample : batch) {
      run.sample(
          names(equation).indexOf(sample.variable()),
          sample.second() * 1000,
          Value.of(sample.value()));
    }
  }
}
