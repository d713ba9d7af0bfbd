package org.tocsin.api;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;

/** What a module measures: a number or a text. A later release may add kinds. */
public sealed interface Value {

  /** Returns a numeric value. */
  static Value of(double number) {
    return new Numeric(number);
  }

  /** Returns a text value. A numeric module reads it as a number if it is written as one. */
  static Value of(String text) {
    return new Text(text);
  }

  /** Returns the text itself, or the shortest spelling that loses no digit of the number. */
  String asText();

  /** A number. The intake rejects NaN and the infinities. */
  record Numeric(double number) implements Value {
    @Override
    public String asText() {
      double size = Math.abs(number);
      boolean plain = size == 0 || (size >= 1e-15 && size < 1e21);
      return plain
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : Double.toString(number);
    }
  }

  /** A text, exactly as it was sent. */
  record Text(String text) implements Value {
    /** Refuses null here, in the sender's thread, rather than in the evaluator's. */
    public Text {
      requireNonNull(text, "text");
    }

    @Override
    public String asText() {
      return text;
    }
  }
}
