package org.tocsin.core.state;

import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;

/** What a module last reported. Applying its journal entries in order rebuilds it. */
public final class Reading {
  public static final long NEVER = Long.MIN_VALUE;

  private @Nullable Value value;
  private @Nullable Value previous;
  private long time = NEVER;
  private long contact = NEVER;
  private long newest = NEVER;
  private @Nullable Entry base;

  public void apply(Entry entry) {
    switch (entry.kind()) {
      case BASE -> base = entry;
      case VALUE, UNDATED -> {
        previous = value;
        value = entry.value();
        time = entry.time();
        contact = entry.arrival();
        newest = entry.kind() == Entry.Kind.VALUE ? entry.time() : newest;
      }
      case LATE -> {}
    }
  }

  public @Nullable Value value() {
    return value;
  }

  public @Nullable Value previous() {
    return previous;
  }

  /** Returns the time of the value, by its sender's clock. */
  public long time() {
    return time;
  }

  /** Returns when the value arrived. */
  public long contact() {
    return contact;
  }

  /** Returns the time that a sample must exceed to be evaluated. */
  public long newest() {
    return newest;
  }

  /** Returns a counter's last raw number. */
  public @Nullable Entry base() {
    return base;
  }
}
