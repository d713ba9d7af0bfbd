package org.tocsin.cli.ruletest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Gives each expected message a sent one of its own. One with no time must not have been sent
 * before the one listed above it; among those of one second, order does not count.
 */
final class Pairing {
  private final RuleTest test;
  private final List<Sent> sent;
  private final Map<Integer, Expectation> takers = new HashMap<>();
  private final List<Expectation> unmet = new ArrayList<>();

  Pairing(RuleTest test, List<Sent> sent) {
    this.test = test;
    this.sent = sent;
    long notBefore = Long.MIN_VALUE;
    for (Expectation expected : test.expected()) {
      OptionalInt taken =
          take(expected, expected.time().orElse(notBefore), Long.MAX_VALUE, new BitSet());
      if (taken.isPresent()) {
        notBefore = sent.get(taken.getAsInt()).time();
      } else {
        unmet.add(expected);
      }
    }
  }

  List<Expectation> unmet() {
    return unmet;
  }

  List<Sent> unexpected() {
    return IntStream.range(0, sent.size())
        .filter(index -> !takers.containsKey(index))
        .mapToObj(sent::get)
        .toList();
  }

  /**
   * Takes a free message if one fits, or else one whose taker can do with another of that second.
   */
  private OptionalInt take(Expectation expected, long from, long to, BitSet tried) {
    List<Integer> held = new ArrayList<>();
    for (int index = 0; index < sent.size(); index++) {
      Sent message = sent.get(index);
      if (message.time() >= from
          && message.time() <= to
          && !tried.get(index)
          && expected.isMetBy(message, test.clock())) {
        if (takers.putIfAbsent(index, expected) == null) {
          return OptionalInt.of(index);
        }
        held.add(index);
      }
    }
    held.forEach(tried::set);
    for (int index : held) {
      long time = sent.get(index).time();
      if (take(requireNonNull(takers.get(index)), time, time, tried).isPresent()) {
        takers.put(index, expected);
        return OptionalInt.of(index);
      }
    }
    return OptionalInt.empty();
  }
}
