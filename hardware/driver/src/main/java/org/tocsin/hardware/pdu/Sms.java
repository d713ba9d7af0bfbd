package org.tocsin.hardware.pdu;

import java.util.function.ToIntFunction;

/**
 * A message to send.
 *
 * @param cutMark what ends the text if it has to be shortened; it must fit in one part
 */
public record Sms(PhoneNumber recipient, String text, String cutMark) {
  private static final int MOST_PER_PART = 160;

  /**
   * Returns the text if it fits, or else as much of it as fits followed by the mark.
   *
   * @param partCount how many parts a text takes
   */
  public String textWithin(int maxParts, ToIntFunction<String> partCount) {
    int most = maxParts * MOST_PER_PART;
    if (text.length() <= most && partCount.applyAsInt(text) <= maxParts) {
      return text;
    }
    int[] points = text.codePoints().limit(most).toArray();
    int fitting = 0;
    int tooMany = points.length;
    while (tooMany - fitting > 1) {
      int middle = (fitting + tooMany) / 2;
      if (partCount.applyAsInt(new String(points, 0, middle) + cutMark) <= maxParts) {
        fitting = middle;
      } else {
        tooMany = middle;
      }
    }
    return new String(points, 0, fitting) + cutMark;
  }
}
