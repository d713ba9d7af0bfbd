package org.tocsin.collector.nagios;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a plugin printed. Performance data follow a bar on the first line, and from a bar on any
 * later line to the end; the rest is text.
 */
record Output(String text, List<Measure> measures) {
  private static final int MAX_MEASURES = 1000;
  private static final Pattern MEASURE =
      Pattern.compile(
          "(?<!\\S)(?:'((?:[^'\\p{Cc}]|''){1,200})'|([^'=\\s\\p{Cc}]{1,200}))="
              + "([-+]?(?:\\d{1,40}(?:[.,]\\d{0,40})?|[.,]\\d{1,40})(?:[eE][-+]?\\d{1,2})?)"
              + "([\\p{L}%/°]{0,20})(?=[;\\s]|\\z)");

  /** One item of performance data. Its thresholds are the plugin's business. */
  record Measure(String label, double value, String unit) {}

  /** Reads any text. What is not a measure, or has the value {@code U}, is left out. */
  static Output parse(String printed) {
    String[] lines = split(printed, '\n');
    String[] first = split(lines[0], '|');
    String[] rest = split(lines[1], '|');
    List<Measure> measures = new ArrayList<>();
    Matcher item = MEASURE.matcher(first[1] + " " + rest[1]);
    while (measures.size() < MAX_MEASURES && item.find()) {
      String label = item.group(1) == null ? item.group(2) : item.group(1).replace("''", "'");
      double value = Double.parseDouble(item.group(3).replace(',', '.'));
      measures.add(new Measure(label, value, item.group(4)));
    }
    return new Output((first[0].strip() + "\n" + rest[0]).strip(), measures);
  }

  private static String[] split(String text, char mark) {
    int at = text.indexOf(mark);
    return at < 0
        ? new String[] {text, ""}
        : new String[] {text.substring(0, at), text.substring(at + 1)};
  }
}
