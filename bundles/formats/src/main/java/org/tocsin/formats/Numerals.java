package org.tocsin.formats;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.Names;
import org.tocsin.formats.Dialect.DecimalMark;

/** Takes the grouping of thousands out of the values in one file of CSV. */
final class Numerals {
  private static final Pattern GROUPED =
      Pattern.compile(
          "([-+]?[1-9]\\d{0,2}([,.'’\\h])\\d{3}(?:\\2\\d{3}){0,5})(?:(?!\\2)([,.])\\d++)?");
  private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d++([,.])\\d++");
  private static final Pattern ONE_MARK = Pattern.compile("[-+]?[1-9]\\d{0,2}([,.])\\d{3}");

  /** An IP address, or two numbers side by side, is more likely a text than a grouped number. */
  private static final Pattern LOOKALIKE =
      Pattern.compile("[12]?\\d?\\d(\\.[012]\\d\\d){3}|[\\d ]++");

  private final @Nullable DecimalMark stated;
  private final char separator;
  private final Consumer<Guess> guesses;
  private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
  private boolean guessed;

  Numerals(@Nullable DecimalMark stated, char separator, Consumer<Guess> guesses) {
    this.stated = stated;
    this.separator = separator;
    this.guesses = guesses;
  }

  /** Tells whether a cell such as 1,234 has come before any that shows the decimal mark. */
  boolean isAmbiguous(String cell) {
    return stated == null && shown.isEmpty() && !isPlain(cell) && ONE_MARK.matcher(cell).matches();
  }

  /** Takes note of a cell that shows its decimal mark, and tells whether any has. */
  boolean learnFrom(String cell) {
    if (cell.indexOf(',') >= 0 || (!shown.contains(DecimalMark.POINT) && cell.indexOf('.') >= 0)) {
      Matcher grouped = GROUPED.matcher(cell);
      Matcher decimal = DECIMAL.matcher(cell);
      String mark =
          grouped.matches() ? grouped.group(3) : decimal.matches() ? decimal.group(1) : null;
      if (mark != null) {
        shown.add(mark(mark));
      }
    }
    return !shown.isEmpty();
  }

  /** Returns a number without its grouping, and any other cell as it is. */
  String read(String written, long line) {
    String cell =
        written.startsWith("−") && written.matches("−[\\d.,\\h]+")
            ? written.replace('−', '-')
            : written;
    learnFrom(cell);
    Matcher number = GROUPED.matcher(cell);
    if (isPlain(cell) || !number.matches() || LOOKALIKE.matcher(cell).matches()) {
      return cell;
    }
    String between = number.group(2);
    boolean doubtful = ",.".contains(between) && number.group(3) == null;
    String read = !doubtful || groups(mark(between), cell) ? cell.replace(between, "") : cell;
    if (doubtful && stated == null && !guessed && !isEvident(mark(between))) {
      guessed = true;
      guesses.accept(
          new Guess(
              line,
              Names.quote(cell)
                  + " is read as "
                  + read.replace(',', '.')
                  + "; if that is wrong, give decimal=point or decimal=comma"));
    }
    return read;
  }

  /** Where commas separate the cells, a point is the decimal mark. */
  private boolean isPlain(String cell) {
    if (separator != ',' || stated != null) {
      return false;
    }
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '-' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  private boolean groups(DecimalMark mark, String cell) {
    if (stated != null) {
      return mark != stated;
    }
    return !shown.contains(mark) && (!shown.isEmpty() || !ONE_MARK.matcher(cell).matches());
  }

  private boolean isEvident(DecimalMark mark) {
    return shown.isEmpty()
        ? mark == (separator == ';' ? DecimalMark.COMMA : DecimalMark.POINT)
        : shown.equals(EnumSet.of(mark));
  }

  private static DecimalMark mark(String written) {
    return written.equals(",") ? DecimalMark.COMMA : DecimalMark.POINT;
  }
}
