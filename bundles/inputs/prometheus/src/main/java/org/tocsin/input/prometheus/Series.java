package org.tocsin.input.prometheus;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * What a series is called in Tocsin.
 *
 * @param module empty, which the intake rejects, if the series has no name
 */
record Series(String agent, String module) {
  static final int LABEL = (1 << 3) | Wire.DELIMITED;
  static final int MAX_LABELS = 1_000;

  private static final int NAME = (1 << 3) | Wire.DELIMITED;
  private static final int VALUE = (2 << 3) | Wire.DELIMITED;

  /** For a series that is about no single host, such as the sum that a recording rule makes. */
  private static final String DEFAULT_AGENT = "prometheus";

  /** Names a series by the labels among its fields. */
  static Series of(Wire fields) throws Refusal {
    SortedMap<String, String> labels = new TreeMap<>();
    while (fields.hasMore()) {
      int tag = fields.tag();
      if (tag == LABEL) {
        readLabel(fields.message(), labels);
      } else {
        fields.skip(tag);
      }
    }
    String metric = labels.remove("__name__");
    String host = labels.remove(labels.containsKey("host") ? "host" : "instance");
    // Many series share each name. One copy saves memory, and makes comparing it free.
    String agent = requireNonNullElse(host, DEFAULT_AGENT).intern();
    return new Series(agent, metric == null ? "" : (metric + spell(labels)).intern());
  }

  private static void readLabel(Wire label, Map<String, String> labels) throws Refusal {
    String name = "";
    String value = "";
    while (label.hasMore()) {
      int tag = label.tag();
      switch (tag) {
        case NAME -> name = label.string();
        case VALUE -> value = label.string();
        default -> label.skip(tag);
      }
    }
    if (!value.isEmpty()) {
      labels.put(name, value);
    }
    if (labels.size() > MAX_LABELS) {
      throw Refusal.malformed("a series has more than " + MAX_LABELS + " labels");
    }
  }

  private static String spell(SortedMap<String, String> labels) {
    StringJoiner text = new StringJoiner(",", "{", "}").setEmptyValue("");
    labels.forEach((name, value) -> text.add(name + "=\"" + escape(value) + '"'));
    return text.toString();
  }

  private static String escape(String value) {
    return value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
  }
}
