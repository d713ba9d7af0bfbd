package org.tocsin.core.replay;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;

/** Keeps the earliest {@link Summary#MAX_LISTED} of some things that come in any order. */
final class Earliest<T> {
  private final Comparator<T> order;
  private final PriorityQueue<T> latestFirst;

  Earliest(Function<T, Incident> incident) {
    order =
        Comparator.comparing(
            incident,
            Comparator.comparing(Incident::start).thenComparing(one -> one.alert().toString()));
    latestFirst = new PriorityQueue<>(order.reversed());
  }

  void add(T thing) {
    latestFirst.add(thing);
    if (latestFirst.size() > Summary.MAX_LISTED) {
      latestFirst.remove();
    }
  }

  List<T> toList() {
    return latestFirst.stream().sorted(order).toList();
  }
}
