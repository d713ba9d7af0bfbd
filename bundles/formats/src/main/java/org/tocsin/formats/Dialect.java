package org.tocsin.formats;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.DateOrder;

/**
 * What its sender says of an input where that could be read in two ways. A part that is null is
 * worked out from the input.
 *
 * @param encoding gives way to a byte-order mark
 * @param decimal of the numbers in CSV; the other mark then groups thousands
 */
public record Dialect(
    @Nullable Charset encoding, @Nullable DateOrder dates, @Nullable DecimalMark decimal) {
  public static final Dialect UNSTATED = new Dialect(null, null, null);

  /** What stands before a number's decimals. */
  public enum DecimalMark {
    POINT,
    COMMA
  }
}
