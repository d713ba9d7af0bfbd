package org.tocsin.hardware.pdu;

import java.util.ArrayList;
import java.util.List;

/** How a text is coded, which decides how much of it fits in one SMS. */
public enum Alphabet {
  GSM7(0, 160, 153),
  UCS2(8, 70, 67);

  private final int codingScheme;
  private final int alone;
  private final int concatenated;

  Alphabet(int codingScheme, int alone, int concatenated) {
    this.codingScheme = codingScheme;
    this.alone = alone;
    this.concatenated = concatenated;
  }

  /** Returns the cheapest alphabet that has every character of a text. */
  public static Alphabet of(String text) {
    return text.codePoints().allMatch(point -> Gsm7.width(point) > 0) ? GSM7 : UCS2;
  }

  /** Returns the value of TP-DCS. */
  public int codingScheme() {
    return codingScheme;
  }

  /** Splits a text into parts that leave room for a concatenation header, if it needs several. */
  public List<String> split(String text) {
    return split(text, alone - concatenated);
  }

  /**
   * Splits a text between characters, never inside an escape sequence or a surrogate pair.
   *
   * @param reserved the room to leave in each part if there are several
   */
  public List<String> split(String text, int reserved) {
    if (length(text) <= alone) {
      return List.of(text);
    }
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    int used = 0;
    for (int point : text.codePoints().toArray()) {
      if (used + width(point) > alone - reserved) {
        parts.add(part.toString());
        part.setLength(0);
        used = 0;
      }
      part.appendCodePoint(point);
      used += width(point);
    }
    parts.add(part.toString());
    return parts;
  }

  int length(String text) {
    return text.codePoints().map(this::width).sum();
  }

  private int width(int codePoint) {
    return this == GSM7 ? Gsm7.width(codePoint) : Character.charCount(codePoint);
  }
}
