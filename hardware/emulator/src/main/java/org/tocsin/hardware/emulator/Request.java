package org.tocsin.hardware.emulator;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An extended command.
 *
 * @param form its name with {@code ?}, {@code =?} or {@code =}, as in {@code +CMGF=}
 */
record Request(String form, List<String> arguments) {
  private static final Pattern SYNTAX =
      Pattern.compile("([^=?]*(?:=\\?|\\?|=)?)(.*)", Pattern.DOTALL);

  static Request parse(String command) throws Refusal {
    Matcher parts = SYNTAX.matcher(command);
    if (!parts.matches()) {
      throw Refusal.plain();
    }
    List<String> arguments = List.of(parts.group(2).replace("\"", "").split(",", -1));
    return new Request(parts.group(1).toUpperCase(Locale.ROOT), arguments);
  }

  String text(int index) {
    return index < arguments.size() ? arguments.get(index) : "";
  }

  /** Returns a numeric argument; an omitted one is 0. */
  int number(int index) throws Refusal {
    if (!text(index).matches("\\d{0,6}")) {
      throw Refusal.plain();
    }
    return Integer.parseInt("0" + text(index));
  }
}
