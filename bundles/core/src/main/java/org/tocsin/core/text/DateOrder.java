package org.tocsin.core.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which comes first in a date such as 03/04/2026. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST;

  static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)(?![\\d.])(.*)");

  /**
   * Tells whether a text starts with a date whose year stands last, and whose month is a number.
   */
  public static boolean bearsOn(String text) {
    return YEAR_LAST.matcher(text).matches();
  }

  /**
   * Returns the order that a date can only have: by a day above 12, or by points, which go with the
   * day first. With two digits the year could stand first too, so only points show anything then.
   */
  public static Optional<DateOrder> shownBy(String text) {
    Matcher date = YEAR_LAST.matcher(text);
    if (!date.matches()) {
      return Optional.empty();
    }
    if (date.group(2).equals(".")) {
      return Optional.of(DAY_FIRST);
    }
    boolean firstIsDay = Integer.parseInt(date.group(1)) > 12;
    boolean secondIsDay = Integer.parseInt(date.group(3)) > 12;
    return date.group(4).length() < 4 || firstIsDay == secondIsDay
        ? Optional.empty()
        : Optional.of(firstIsDay ? DAY_FIRST : MONTH_FIRST);
  }
}
