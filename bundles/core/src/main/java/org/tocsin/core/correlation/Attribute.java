package org.tocsin.core.correlation;

import java.util.Arrays;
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

  /** Tells whether any of an item's values for this field passes a test. A missing one is empty. */
  boolean any(Item item, String customName, Predicate<String> test) {
    return switch (this) {
      case TEXT -> test.test(item.text());
      case SOURCE -> test.test(item.source());
      case AGENT -> test.test(item.subject().agent());
      case GROUP -> item.groups().isEmpty() ? test.test("") : item.groups().stream().anyMatch(test);
      case SEVERITY -> test.test(Names.of(item.severity()));
      case CUSTOM -> test.test(item.fields().getOrDefault(customName, ""));
      case TYPE -> test.test(item.type());
      case MODULE -> test.test(item.subject().module());
      case ALERT -> test.test(item.subject().template());
      case TAG -> Arrays.stream(item.tags().split(",", -1)).map(String::strip).anyMatch(test);
      case EXTRA_ID -> test.test(item.extraId());
    };
  }
}
