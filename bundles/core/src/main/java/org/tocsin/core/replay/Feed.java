package org.tocsin.core.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.LoggedEvent;

/**
 * The stored values and events of a period, in time order. It holds one slice of each at a time.
 */
final class Feed {
  /** What {@link #nextTime} returns when nothing is left. */
  static final long END = Long.MAX_VALUE;

  private final Past past;
  private final Set<Integer> modules;
  private final long from;
  private final long to;
  private final Queue<Entry> values = new ArrayDeque<>();
  private final Queue<Past.Arrival> events = new ArrayDeque<>();

  Feed(Past past, Set<Integer> modules, boolean withEvents, Plot.Span period) {
    this.past = past;
    this.modules = modules;
    from = period.start();
    to = period.end();
    values.addAll(past.values(modules, from, to));
    if (withEvents) {
      events.addAll(past.events(0, from, to));
    }
  }

  long nextTime() {
    return Math.min(
        values.isEmpty() ? END : values.element().time(),
        events.isEmpty() ? END : events.element().time());
  }

  /** Takes all the values of the next time, if it has any. */
  List<Entry> takeValues(long time) {
    List<Entry> taken = new ArrayList<>();
    while (!values.isEmpty() && values.element().time() == time) {
      taken.add(values.remove());
    }
    if (values.isEmpty() && !taken.isEmpty()) {
      values.addAll(past.values(modules, time + 1, to));
    }
    return taken;
  }

  /** Takes the next event, which is due if the next time has no values. */
  LoggedEvent takeEvent() {
    Past.Arrival taken = events.remove();
    if (events.isEmpty()) {
      events.addAll(past.events(taken.id(), from, to));
    }
    return taken.event();
  }
}
