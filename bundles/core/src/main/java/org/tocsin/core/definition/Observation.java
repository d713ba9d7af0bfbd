package org.tocsin.core.definition;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;

/**
 * What a condition looks at.
 *
 * @param time the sample's own time, in epoch milliseconds
 * @param value null if there was no sample, because the module went unknown
 * @param previous the value before, if there was one
 * @param status after flip-flop
 * @param earlierChange when the status last changed before this observation
 */
public record Observation(
    long time, @Nullable Value value, @Nullable Value previous, Status status, long earlierChange) {

  /** Tells whether the value is the previous one again. Texts that are numbers compare as such. */
  public boolean repeats() {
    if (value == null || previous == null) {
      return false;
    }
    OptionalDouble before = Numbers.parse(previous);
    OptionalDouble after = Numbers.parse(value);
    return (before.isPresent() && after.isPresent())
        ? before.getAsDouble() == after.getAsDouble()
        : value.equals(previous);
  }

  /** Spells the value for a sentence. */
  public String shown() {
    if (value == null) {
      return "no value";
    }
    return value instanceof Value.Text ? Names.quote(value.asText()) : value.asText();
  }
}
