package org.tocsin.input.pandora;

import java.util.OptionalDouble;
import org.tocsin.api.Value;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;

/** The elements of a file that made no sense and were ignored, while the rest was taken. */
final class Remarks {
  private int count;
  private String first = "";

  void add(String remark) {
    if (count++ == 0) {
      first = remark;
    }
  }

  /** Reads a number. Empty text is 0, and so, with a remark, is any that is not a number. */
  double number(String place, String text) {
    OptionalDouble number = text.isEmpty() ? OptionalDouble.of(0) : Numbers.parse(Value.of(text));
    if (number.isEmpty()) {
      add(place + ": " + Names.quote(text) + " is not a number");
    }
    return number.orElse(0);
  }

  int count() {
    return count;
  }

  String first() {
    return first;
  }
}
