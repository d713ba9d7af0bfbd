package org.tocsin.core.definition;

import org.tocsin.api.Value;
import org.tocsin.core.text.Regex;

/** The values for which a module has a status other than normal. */
public sealed interface Threshold {
  Threshold NEVER = new Range(0, 0, false);

  boolean holds(Value value);

  /** From {@code min}, included, to {@code max}, excluded. Equal bounds never hold. */
  record Range(double min, double max, boolean inverse) implements Threshold {
    @Override
    public boolean holds(Value value) {
      return min != max
          && value instanceof Value.Numeric numeric
          && (numeric.number() >= min && numeric.number() < max) != inverse;
    }
  }

  /** A text in which a pattern occurs. */
  record Matching(Regex regex, boolean inverse) implements Threshold {
    @Override
    public boolean holds(Value value) {
      return regex.isFoundIn(value.asText()) != inverse;
    }
  }
}
