package org.tocsin.store;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.Point;

/** The values that modules have had. */
public interface HistoryStore {
  /** How long a sample may wait to be folded, in a journal that fills slowly. */
  Duration MAX_JOURNAL_AGE = Duration.ofDays(1);

  /** Reads some modules' values from one time to another, both included: by id, oldest first. */
  Map<Integer, List<Point>> read(Set<Integer> modules, long from, long to);

  /**
   * Moves the journal into per-module chunks if it is large, or holds a row from before a time. It
   * writes in small steps, so that commits go on meanwhile. Returns whether it did anything.
   */
  boolean fold(long ifOlderThan);

  /**
   * Reads the earliest of some modules' values from one time to another, both included, oldest
   * first. It stops at the end of the instant that brings them to a count, and sooner if they are
   * long texts, so any period can be walked through in bounded memory.
   */
  List<Entry> earliest(Set<Integer> modules, long from, long to, int count);
}
