package org.tocsin.core.evaluator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;

/**
 * Finds one page of a sorted listing without sorting the rest, since every sample waits meanwhile.
 * Items that compare as equal stay in the order in which they came.
 */
final class Shortlist<T> {
  private final Comparator<T> order;
  private final long wanted;
  private final List<T> best = new ArrayList<>();
  private @Nullable T lastWanted;
  private long total;

  private Shortlist(Comparator<T> order, long wanted) {
    this.order = order;
    this.wanted = wanted;
  }

  static <T> Page<T> page(Stream<T> all, Comparator<T> order, Paging paging) {
    Shortlist<T> list = new Shortlist<>(order, (long) paging.offset() + paging.limit());
    all.forEachOrdered(list::offer);
    List<T> items =
        list.best.stream().sorted(order).skip(paging.offset()).limit(paging.limit()).toList();
    return new Page<>(items, paging.offset(), list.total);
  }

  private void offer(T item) {
    total++;
    if (lastWanted == null || order.compare(item, lastWanted) < 0) {
      best.add(item);
    }
    if (best.size() == 2 * wanted) {
      best.sort(order);
      best.subList((int) wanted, best.size()).clear();
      lastWanted = best.get(best.size() - 1);
    }
  }
}
