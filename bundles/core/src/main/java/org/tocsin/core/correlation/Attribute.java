package org.tocsin.core.correlation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.tocsin.core.text.Names;

/** A field of events, of log lines, or of both. */
enum Attribute {
  TEXT(true),
  SOURCE(true),
  AGENT(true),
  GROUP(true),
  SEVERITY(true),
  /** Followed by a dot and the custom field's name. */
  CUSTOM(true),
  TYPE(false),
  MODULE(false),
  ALERT(false),
  TAG(false),
  EXTRA_ID(false);

  private final boolean ofLogs;

  Attribute(boolean ofLogs) {
    this.ofLogs = ofLogs;
  }

  boolean belongsTo(Item.Kind kind) {
    return ofLogs || kind == Item.Kind.EVENT;
  }

  /**
   * Returns whether any of an item's values for this field passes a test. A missing one is empty.
   */
  Predicate<Item> any(String customName, Predicate<String> test) {
    return switch (this) {
      case TEXT -> item -> test.test(item.text());
      case SOURCE -> item -> test.test(item.source());
      case AGENT -> item -> test.test(item.subject().agent());
      case GROUP -> item -> item.groups().isEmpty() ? test.test("") : anyOf(item.groups(), test);
      case SEVERITY -> item -> test.test(Names.of(item.severity()));
      case CUSTOM -> item -> test.test(item.fields().getOrDefault(customName, ""));
      case TYPE -> item -> test.test(item.type());
      case MODULE -> item -> test.test(item.subject().module());
      case ALERT -> item -> test.test(item.subject().template());
      case TAG ->
          item -> Arrays.stream(item.tags().split(",", -1)).map(String::strip).anyMatch(test);
      case EXTRA_ID -> item -> test.test(item.extraId());
    };
  }

  private static boolean anyOf(List<String> values, Predicate<String> test) {
    for (int at = 0; at < values.size(); at++) {
      if (test.test(values.get(at))) {
        return true;
      }
    }
    return false;
  }
}
