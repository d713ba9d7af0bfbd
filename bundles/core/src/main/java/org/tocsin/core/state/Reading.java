package org.tocsin.core.state;

import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;

/** What a module last reported. Applying its journal entries in order rebuilds it. */
public final class Reading {
  public static final long NEVER = Long.MIN_VALUE;

  // Not as Values, which would each outlive several collections. NaN stands for no number.
  private double number = Double.NaN;
  private double previousNumber = Double.NaN;
  private Value.@Nullable Text text;
  private Value.@Nullable Text previousText;
  private long time = NEVER;
  private long contact = NEVER;
  private long newest = NEVER;
  private @Nullable Entry base;

  public void apply(Entry entry) {
    switch (entry.kind()) {
      case BASE -> base = entry;
      case VALUE, UNDATED -> {
        previousNumber = number;
        number = entry.value() instanceof Value.Numeric numeric ? numeric.number() : Double.NaN;
        // Storing a reference, even null, makes the next collection look at this object.
        if (previousText != null || text != null || entry.value() instanceof Value.Text) {
          previousText = text;
          text = entry.value() instanceof Value.Text words ? words : null;
        }
        time = entry.time();
        contact = entry.arrival();
        newest = entry.kind() == Entry.Kind.VALUE ? entry.time() : newest;
      }
      case LATE -> {}
    }
  }

  public @Nullable Value value() {
    return Double.isNaN(number) ? text : Value.of(number);
  }

  public @Nullable Value previous() {
    return Double.isNaN(previousNumber) ? previousText : Value.of(previousNumber);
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
