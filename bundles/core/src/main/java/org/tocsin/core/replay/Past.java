package org.tocsin.core.replay;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.LoggedEvent;

/** What is stored of the past. Each answer is of bounded size, and both ends of a period count. */
public interface Past {
  /**
   * Returns the earliest values of some modules in a period, oldest first, and none only if there
   * are none. It never holds just a part of an instant.
   */
  List<Entry> values(Set<Integer> modules, long from, long to);

  /** Returns the next events that arrived from outside in a period, in the order of their ids. */
  List<Arrival> events(long afterId, long from, long to);

  /** Returns when the latest event from outside arrived. */
  OptionalLong lastEvent();

  /**
   * An event from outside.
   *
   * @param time by the server's clock, which is what a correlation counts by
   */
  record Arrival(long id, long time, LoggedEvent event) {}
}
