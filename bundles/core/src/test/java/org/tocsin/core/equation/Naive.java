package org.tocsin.core.equation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The definition of equations, word for word: every set is computed afresh from all the samples. It
 * shares no code with the evaluator, and each term carries the text that should mean the same.
 */
final class Naive {
  private static final MathContext PRECISION = new MathContext(20);

  record Sample(String variable, long second, double value) {}

  /** An instant, the last sample of each variable, and the variables sampled for it. */
  record Moment(long second, Map<String, Sample> last, Set<String> sampled) {}

  record History(List<Moment> moments, Map<String, Long> intervals) {
    long second(int instant) {
      return moments.get(instant).second();
    }
  }

  /** A value for each instant, NaN where there is none. */
  record Series(String text, Set<String> variables, Function<History, double[]> values) {}

  /** The instants in a set, and those at which all its functions have a value. */
  record Sets(BitSet members, BitSet valued) {}

  record Term(String text, Function<History, Sets> sets) {}

  private interface AtInstant {
    double value(History history, int instant);
  }

  private interface OverWindow {
    double value(List<BigDecimal> seconds, List<BigDecimal> values, double current);
  }

  private Naive() {}

  /** Returns the history after some samples arrive together. */
  static History after(History history, List<Sample> batch) {
    List<Moment> moments = new ArrayList<>(history.moments());
    long second = batch.get(0).second();
    Map<String, Sample> last = new HashMap<>();
    Set<String> sampled = new HashSet<>();
    if (!moments.isEmpty()) {
      Moment newest = moments.get(moments.size() - 1);
      last.putAll(newest.last());
      if (second <= newest.second()) {
        moments.remove(moments.size() - 1);
        second = newest.second();
        sampled.addAll(newest.sampled());
      }
    }
    for (Sample sample : batch) {
      last.put(sample.variable(), sample);
      sampled.add(sample.variable());
    }
    moments.add(new Moment(second, last, sampled));
    return new History(moments, history.intervals());
  }

  /** Tells whether the newest instant added anything to the set. */
  static boolean isTrue(Term term, History history) {
    List<Moment> earlier = history.moments().subList(0, history.moments().size() - 1);
    BitSet added = term.sets().apply(history).members();
    added.andNot(term.sets().apply(new History(earlier, history.intervals())).members());
    return !added.isEmpty();
  }

  static Series constant(int number) {
    return new Series(Integer.toString(number), Set.of(), h -> each(h, (history, i) -> number));
  }

  static Series variable(String name) {
    AtInstant reading =
        (history, i) -> {
          Sample last = history.moments().get(i).last().get(name);
          return last == null
                  || history.second(i) - last.second() > 2 * history.intervals().get(name)
              ? Double.NaN
              : last.value();
        };
    return new Series(name, Set.of(name), history -> each(history, reading));
  }

  static Series arithmetic(Series left, char operator, Series right) {
    Set<String> variables = new HashSet<>(left.variables());
    variables.addAll(right.variables());
    return new Series(
        "(" + left.text() + operator + right.text() + ")",
        variables,
        history -> {
          double[] a = left.values().apply(history);
          double[] b = right.values().apply(history);
          return each(
              history,
              (h, i) ->
                  switch (operator) {
                    case '+' -> a[i] + b[i];
                    case '-' -> a[i] - b[i];
                    case '*' -> a[i] * b[i];
                    default -> b[i] == 0 ? Double.NaN : a[i] / b[i];
                  });
        });
  }

  static Series rate(Series x, int d) {
    return window(
        "rate(" + x.text() + "," + d + ")",
        x,
        d,
        true,
        (t, v, current) -> {
          int last = v.size() - 1;
          return divide(v.get(last).subtract(v.get(0)), t.get(last).subtract(t.get(0)));
        });
  }

  static Series timeUntil(Series x, int limit, int d) {
    return window(
        "time_until(" + x.text() + "," + limit + "," + d + ")",
        x,
        d,
        true,
        (t, v, current) -> {
          // The least-squares slope in its pairwise form, which the evaluator does not use.
          BigDecimal rise = BigDecimal.ZERO;
          BigDecimal run = BigDecimal.ZERO;
          for (int i = 0; i < t.size(); i++) {
            for (int j = 0; j < i; j++) {
              BigDecimal step = t.get(i).subtract(t.get(j));
              rise = rise.add(step.multiply(v.get(i).subtract(v.get(j))));
              run = run.add(step.pow(2));
            }
          }
          if (current == limit) {
            return 0;
          }
          BigDecimal distance = BigDecimal.valueOf(limit).subtract(BigDecimal.valueOf(current));
          double seconds = rise.signum() == 0 ? -1 : divide(distance.multiply(run), rise);
          return seconds < 0 ? Double.POSITIVE_INFINITY : seconds;
        });
  }

  static Term average(Series x, int d, String function, Series limit) {
    Series mean =
        window(
            "",
            x,
            d,
            false,
            (t, v, current) ->
                divide(
                    v.stream().reduce(BigDecimal.ZERO, BigDecimal::add),
                    BigDecimal.valueOf(v.size())));
    Term term = compare(function, mean, limit);
    String limits = term.text().substring(function.length() + 1);
    return new Term("average(" + x.text() + "," + d + "," + function + limits, term.sets());
  }

  /** A comparison; the upper bound of {@code between} is the limit plus 2. */
  static Term compare(String function, Series subject, Series limit) {
    String upper = function.equals("between") ? "," + limit.text() + "+2" : "";
    return new Term(
        function + "(" + subject.text() + "," + limit.text() + upper + ")",
        history -> {
          double[] x = subject.values().apply(history);
          double[] l = limit.values().apply(history);
          Sets sets = new Sets(new BitSet(), new BitSet());
          for (int i = 0; i < x.length; i++) {
            boolean holds =
                switch (function) {
                  case "superior" -> x[i] > l[i];
                  case "inferior" -> x[i] < l[i];
                  case "equal" -> x[i] == l[i];
                  case "different" -> x[i] != l[i];
                  default -> l[i] <= x[i] && x[i] <= l[i] + 2;
                };
            sets.valued().set(i, !Double.isNaN(x[i]) && !Double.isNaN(l[i]));
            sets.members().set(i, holds && sets.valued().get(i));
          }
          return sets;
        });
  }

  /** The part of every minute between two different seconds. */
  static Term during(int from, int to) {
    return new Term(
        "time_interval(\"" + from + " s\",\"" + to + " s\")",
        history -> {
          Sets sets = new Sets(new BitSet(), new BitSet());
          for (int i = 0; i < history.moments().size(); i++) {
            sets.valued().set(i);
            sets.members()
                .set(i, Math.floorMod(history.second(i) - from, 60) < Math.floorMod(to - from, 60));
          }
          return sets;
        });
  }

  static Term not(Term term) {
    return new Term(
        "NOT (" + term.text() + ")",
        history -> {
          Sets inner = term.sets().apply(history);
          BitSet members = (BitSet) inner.valued().clone();
          members.andNot(inner.members());
          return new Sets(members, inner.valued());
        });
  }

  static Term join(Term left, boolean both, Term right) {
    return new Term(
        "(" + left.text() + (both ? ") AND (" : ") OR (") + right.text() + ")",
        history -> {
          Sets a = left.sets().apply(history);
          Sets b = right.sets().apply(history);
          if (both) {
            a.members().and(b.members());
          } else {
            a.members().or(b.members());
          }
          a.valued().and(b.valued());
          return a;
        });
  }

  static Term lasting(Term term, int d) {
    return new Term(
        "(" + term.text() + ") AND duration(" + d + ")",
        history -> {
          Sets inner = term.sets().apply(history);
          long step = 2 * Collections.max(history.intervals().values());
          BitSet members = new BitSet();
          int first = inner.members().nextSetBit(0);
          while (first >= 0) {
            int last = first;
            while (inner.members().get(last + 1)
                && history.second(last + 1) - history.second(last) <= step) {
              last++;
            }
            members.set(first, last + 1, history.second(last) - history.second(first) >= d);
            first = inner.members().nextSetBit(last + 1);
          }
          return new Sets(members, inner.valued());
        });
  }

  private static Series window(String text, Series x, int d, boolean slope, OverWindow function) {
    return new Series(
        text,
        x.variables(),
        history -> {
          double[] values = x.values().apply(history);
          return each(
              history,
              (h, now) -> {
                List<BigDecimal> seconds = new ArrayList<>();
                List<BigDecimal> points = new ArrayList<>();
                boolean oldEnough = false;
                for (int i = 0; i <= now; i++) {
                  long age = h.second(now) - h.second(i);
                  boolean sampled =
                      !Collections.disjoint(h.moments().get(i).sampled(), x.variables());
                  oldEnough |= Double.isFinite(values[i]) && age >= d;
                  if (Double.isFinite(values[i]) && sampled && (slope ? age <= d : age < d)) {
                    seconds.add(BigDecimal.valueOf(h.second(i)));
                    points.add(BigDecimal.valueOf(values[i]));
                  }
                }
                return oldEnough && Double.isFinite(values[now]) && points.size() >= (slope ? 2 : 1)
                    ? function.value(seconds, points, values[now])
                    : Double.NaN;
              });
        });
  }

  private static double divide(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, PRECISION).doubleValue();
  }

  private static double[] each(History history, AtInstant function) {
    return IntStream.range(0, history.moments().size())
        .mapToDouble(i -> function.value(history, i))
        .toArray();
  }
}
