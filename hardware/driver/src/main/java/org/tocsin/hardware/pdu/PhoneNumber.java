package org.tocsin.hardware.pdu;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number to send to.
 *
 * @param digits without a plus sign
 */
public record PhoneNumber(boolean international, String digits) {
  private static final Pattern DECORATION = Pattern.compile("[\\h.()/-]");
  private static final Pattern SYNTAX = Pattern.compile("\\+[1-9]\\d{2,14}|\\d{3,20}");
  private static final Pattern EXIT_CODE = Pattern.compile("^(00|011(?=\\d{9}))");
  private static final int SHORTEST_SUBSCRIBER = 6;
  private static final int LONGEST_COUNTRY_CODE = 3;

  /** Reads a number as people write it, with blanks, dots, hyphens and brackets. */
  public static Optional<PhoneNumber> parse(String text) {
    String stripped = text.strip();
    // In "+44 (0)7700 900123" the zero is dialled only from within the country.
    String dialled = stripped.startsWith("+") ? stripped.replace("(0)", "") : stripped;
    String bare = DECORATION.matcher(dialled).replaceAll("");
    return SYNTAX.matcher(bare).matches()
        ? Optional.of(new PhoneNumber(bare.startsWith("+"), bare.replace("+", "")))
        : Optional.empty();
  }

  /**
   * Tells whether two spellings stand for one phone. A national number names no country, so it
   * matches the same subscriber's number under any country code.
   */
  public boolean sameAs(PhoneNumber other) {
    return same(this, other)
        || same(withoutExitCode(), other)
        || same(this, other.withoutExitCode());
  }

  @Override
  public String toString() {
    return international ? "+" + digits : digits;
  }

  private PhoneNumber withoutExitCode() {
    Matcher exit = EXIT_CODE.matcher(digits);
    return !international && exit.find() ? new PhoneNumber(true, exit.replaceFirst("")) : this;
  }

  private static boolean same(PhoneNumber one, PhoneNumber other) {
    if (one.digits.equals(other.digits)) {
      return true;
    }
    if (one.international == other.international) {
      return false;
    }
    String full = one.international ? one.digits : other.digits;
    String national = one.international ? other.digits : one.digits;
    // The trunk prefix is 0, except under country code 7.
    String subscriber = national.replaceFirst(full.startsWith("7") ? "^8(?=\\d{10})" : "^0", "");
    return subscriber.length() >= SHORTEST_SUBSCRIBER
        && full.endsWith(subscriber)
        && full.length() - subscriber.length() <= LONGEST_COUNTRY_CODE;
  }
}
