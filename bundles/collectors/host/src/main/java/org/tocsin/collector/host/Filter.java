package org.tocsin.collector.host;

import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.tocsin.api.collector.Settings;

/** Which disks or interfaces an operator wants. */
record Filter(Pattern include, Pattern exclude) {

  /** Reads an optional element. What is included by name is not excluded by default. */
  static Filter of(Settings specific, String tag, String excludedByDefault) {
    List<? extends Settings> given = specific.children(tag);
    if (given.isEmpty()) {
      return new Filter(Pattern.compile(".*"), Pattern.compile(excludedByDefault));
    }
    Settings element = specific.child(tag);
    String excluded = element.find("Include").isPresent() ? "" : excludedByDefault;
    return new Filter(pattern(element, "Include", ".*"), pattern(element, "Exclude", excluded));
  }

  private static Pattern pattern(Settings element, String attribute, String fallback) {
    try {
      return Pattern.compile(element.find(attribute).orElse(fallback));
    } catch (PatternSyntaxException e) {
      throw element.mistake(attribute + " is no regular expression: " + e.getDescription());
    }
  }

  boolean wants(String name) {
    return include.matcher(name).matches() && !exclude.matcher(name).matches();
  }
}
