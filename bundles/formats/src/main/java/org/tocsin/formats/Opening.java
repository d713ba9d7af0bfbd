package org.tocsin.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The line that tells the format.
 *
 * @param titleLength how many characters stand above it
 * @param titleLines how many lines those are
 * @param hint the separator that Excel's {@code sep=;} has named above it
 */
record Opening(String line, int titleLength, int titleLines, @Nullable Character hint) {
  private static final int MAX_LENGTH = 65_536;
  private static final int MAX_TITLE_LINES = 50;
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\s]*");

  /** Many a log line starts with a bracket, but hardly one with these. */
  private static final Pattern JSON_ROWS =
      Pattern.compile("\\s*(\\[\\s*]?\\s*$|(\\[\\s*)?\\{\\s*([\"}]|$))");

  /** Finds the first line with more than blanks and separators, and leaves the reader as it was. */
  static Opening peek(BufferedReader text) throws IOException {
    text.mark(MAX_LENGTH + 1);
    Opening first = new Scan(text).next();
    text.reset();
    return first;
  }

  /**
   * Finds the header of CSV below any title, or else the first line. The reader stays as it was.
   */
  static Opening peekHeader(BufferedReader text) throws IOException {
    text.mark(MAX_LENGTH + 1);
    Scan scan = new Scan(text);
    Opening best = scan.next();
    for (int seen = 0; seen < MAX_TITLE_LINES && !best.isSurelyHeader(); seen++) {
      Opening next = scan.next();
      best = next.likeness() > best.likeness() ? next : best;
    }
    text.reset();
    return best;
  }

  void skipTitle(Reader text) throws IOException {
    for (int count = 0; count < titleLength; count++) {
      text.read();
    }
  }

  boolean isJson() {
    return line.stripLeading().startsWith("[") || line.stripLeading().startsWith("{");
  }

  /** Tells JSON and CSV from the first line of a log. */
  boolean isStructured() {
    return JSON_ROWS.matcher(line).lookingAt() || hint != null || hasContent();
  }

  /** Returns the separator that the hint names, or else the one that reveals most known columns. */
  char separator() {
    return hint != null
        ? hint
        : SEPARATORS
            .chars()
            .mapToObj(separator -> (char) separator)
            .max(Comparator.comparingLong(this::knownColumns))
            .orElseThrow();
  }

  /** A line of export details may start with "Agent" or "Time", but has no values. */
  private boolean isSurelyHeader() {
    return hasContent() && knownColumns(separator()) > 1;
  }

  private boolean hasContent() {
    return cells(separator())
        .anyMatch(name -> Particulars.isText(name) || Key.named(name).orElse(null) == Key.VALUE);
  }

  private long likeness() {
    return knownColumns(separator()) + (hasContent() ? Key.values().length : 0);
  }

  private long knownColumns(char separator) {
    return cells(separator)
        .filter(name -> Key.named(name).isPresent() || Particulars.isText(name))
        .count();
  }

  private Stream<String> cells(char separator) {
    return Arrays.stream(line.replace("\"", "").split(Pattern.quote(String.valueOf(separator))));
  }

  /** Goes through the first lines. After the last, it gives empty ones. */
  private static final class Scan {
    private final Reader text;
    private int length;
    private int lines;
    private int previous;
    private @Nullable Character hint;

    Scan(Reader text) {
      this.text = text;
    }

    Opening next() throws IOException {
      StringBuilder line = new StringBuilder();
      int start = length;
      int linesAbove = lines;
      while (length < MAX_LENGTH && previous >= 0) {
        int next = read();
        if (next >= 0 && next != '\r' && next != '\n') {
          line.append((char) next);
        } else if (isBlank(line) || takesHint(line)) {
          line.setLength(0);
          start = length;
          linesAbove = lines;
        } else {
          break;
        }
      }
      return new Opening(line.toString(), start, linesAbove, hint);
    }

    private int read() throws IOException {
      int next = text.read();
      length += next < 0 ? 0 : 1;
      lines += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
      previous = next;
      return next;
    }

    private boolean takesHint(CharSequence line) {
      Matcher named = HINT.matcher(line);
      if (named.matches()) {
        hint = named.group(1).charAt(0);
      }
      return named.matches();
    }

    private static boolean isBlank(CharSequence line) {
      return line.chars()
          .allMatch(c -> Character.isWhitespace(c) || c == '"' || SEPARATORS.indexOf(c) >= 0);
    }
  }
}
