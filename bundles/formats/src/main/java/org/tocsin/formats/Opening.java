package org.tocsin.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The first line that holds more than blanks and separators. It tells the format. */
record Opening(String line) {
  private static final int MAX_LENGTH = 65_536;
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\s]*");

  /** Many a log line starts with a bracket, but hardly one with these. */
  private static final Pattern JSON_ROWS =
      Pattern.compile("\\s*(\\[\\s*]?\\s*$|(\\[\\s*)?\\{\\s*([\"}]|$))");

  /** Looks ahead, and leaves the reader where it was. */
  static Opening peek(BufferedReader text) throws IOException {
    text.mark(MAX_LENGTH + 1);
    StringBuilder line = new StringBuilder();
    boolean blank = true;
    for (int count = 0; count < MAX_LENGTH; count++) {
      int next = text.read();
      boolean lineEnds = next == '\r' || next == '\n';
      if (next < 0 || (lineEnds && !blank)) {
        break;
      }
      line.append((char) next);
      if (lineEnds) {
        line.setLength(0);
      }
      blank &= Character.isWhitespace(next) || next == '"' || SEPARATORS.indexOf(next) >= 0;
    }
    text.reset();
    return new Opening(line.toString());
  }

  boolean isJson() {
    return line.stripLeading().startsWith("[") || line.stripLeading().startsWith("{");
  }

  /** Tells JSON and CSV from the first line of a log. */
  boolean isStructured() {
    return JSON_ROWS.matcher(line).lookingAt()
        || isSeparatorHint()
        || cells(separator())
            .anyMatch(
                name -> Particulars.isText(name) || Key.named(name).orElse(null) == Key.VALUE);
  }

  /** Tells whether this is Excel's {@code sep=;}, so that the header comes after it. */
  boolean isSeparatorHint() {
    return HINT.matcher(line).matches();
  }

  /** Returns the separator that the hint names, or else the one that reveals most known columns. */
  char separator() {
    Matcher hint = HINT.matcher(line);
    if (hint.matches()) {
      return hint.group(1).charAt(0);
    }
    return SEPARATORS
        .chars()
        .mapToObj(separator -> (char) separator)
        .max(Comparator.comparingLong(this::knownColumns))
        .orElseThrow();
  }

  private long knownColumns(char separator) {
    return cells(separator)
        .filter(name -> Key.named(name).isPresent() || Particulars.isText(name))
        .count();
  }

  private Stream<String> cells(char separator) {
    return Arrays.stream(line.replace("\"", "").split(Pattern.quote(String.valueOf(separator))));
  }
}
