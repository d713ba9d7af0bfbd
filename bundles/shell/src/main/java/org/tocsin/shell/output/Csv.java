package org.tocsin.shell.output;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.tocsin.api.Value;
import org.tocsin.core.text.Numbers;

/** Lines of CSV in which a spreadsheet finds no formula. */
public final class Csv {
  /** Where the comma is the decimal mark, a spreadsheet starts a cell at each semicolon too. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\\p{Z}\"]*+[-=+@])");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"]|^\\s|\\s$");

  private Csv() {}

  public static String line(String... cells) {
    return Arrays.stream(cells).map(Csv::cell).collect(joining(","));
  }

  private static String cell(String text) {
    String cell = Printable.line(text);
    if (Numbers.parse(Value.of(cell)).isEmpty()) {
      cell = FORMULA.matcher(cell).replaceAll("$1'");
    }
    return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
