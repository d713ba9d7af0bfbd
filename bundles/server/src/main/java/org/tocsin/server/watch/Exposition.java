package org.tocsin.server.watch;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes version 0.0.4 of Prometheus's text format. A family without a series is left out. */
final class Exposition {
  private final StringBuilder text = new StringBuilder();

  Family gauge(String name, String help) {
    return new Family(name, "gauge", help);
  }

  Family counter(String name, String help) {
    return new Family(name, "counter", help);
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /** The series of one name. They must all be added before the next family's. */
  final class Family {
    private final String name;
    private String header;

    private Family(String name, String type, String help) {
      this.name = name;
      header = "# HELP %s %s\n# TYPE %s %s\n".formatted(name, help, name, type);
    }

    Family add(Number value, Label... labels) {
      text.append(header).append(name);
      header = "";
      if (labels.length > 0) {
        text.append(Stream.of(labels).map(Label::spelt).collect(Collectors.joining(",", "{", "}")));
      }
      text.append(' ')
          .append(new BigDecimal(value.toString()).stripTrailingZeros().toPlainString())
          .append('\n');
      return this;
    }
  }

  record Label(String name, String value) {
    private String spelt() {
      String escaped = value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
      return name + "=\"" + escaped + '"';
    }
  }
}
