package org.tocsin.core.correlation;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import org.tocsin.core.text.Names;

/**
 * A test of one item.
 *
 * @param kinds the kinds of item that it is about
 * @param spelling in a canonical form
 */
record Filter(Set<Item.Kind> kinds, Predicate<Item> test, String spelling) {

  boolean accepts(Item item) {
    return kinds.contains(item.kind()) && test.test(item);
  }

  Filter negated() {
    return new Filter(kinds, test.negate(), "not " + spelling);
  }

  Filter enclosed() {
    return new Filter(kinds, test, "(" + spelling + ")");
  }

  /** Joins two tests of the same item. No item is both an event and a log line. */
  Filter join(Connective connective, Filter right) {
    Set<Item.Kind> both = EnumSet.copyOf(kinds);
    if (connective == Connective.AND) {
      both.retainAll(right.kinds);
    } else {
      both.addAll(right.kinds);
    }
    return new Filter(
        both,
        item -> {
          boolean left = accepts(item);
          return connective.apply(left, !connective.isDecidedBy(left) && right.accepts(item));
        },
        spelling + " " + Names.of(connective) + " " + right.spelling);
  }
}
