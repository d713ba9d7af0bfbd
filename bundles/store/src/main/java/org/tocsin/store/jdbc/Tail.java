package org.tocsin.store.jdbc;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.Reading;

/** The few entries of a module from which its {@link Reading} can be rebuilt. */
final class Tail {
  static final int PLACES = 4;

  private @Nullable Entry base;
  private @Nullable Entry olderDated;
  private @Nullable Entry previous;
  private @Nullable Entry last;

  void add(Entry entry) {
    if (entry.kind() == Entry.Kind.BASE) {
      base = entry;
    } else if (entry.kind() != Entry.Kind.LATE) {
      if (entry.kind() == Entry.Kind.VALUE) {
        olderDated = null;
      } else if (previous != null && previous.kind() == Entry.Kind.VALUE) {
        olderDated = previous;
      }
      previous = last;
      last = entry;
    }
  }

  /** Returns its places, some of them empty, in the order in which to apply their entries. */
  List<@Nullable Entry> entries() {
    return Arrays.asList(base, olderDated, previous, last);
  }
}
