package org.tocsin.cli.ruletest;

import java.util.List;
import java.util.function.Predicate;
import org.tocsin.config.read.Section;
import org.tocsin.config.read.Setting;
import org.tocsin.core.message.Escapes;
import org.tocsin.core.text.Regex;

/** What a text must be: exactly something, {@code {contains: …}} or {@code {matches: …}}. */
record Wanted(String description, Predicate<String> test) {

  static Wanted read(Setting setting) {
    if (setting.isScalar()) {
      String text = setting.text();
      return new Wanted(quote(text), text::equals);
    }
    Section section = setting.section("contains matches");
    section.excludes("contains", "matches");
    if (section.has("matches")) {
      Regex regex = section.required("matches").regex(Regex::caseSensitive);
      return new Wanted("a match of /" + regex + "/", regex::isFoundIn);
    }
    String part = section.required("contains").text();
    return new Wanted("a text with " + quote(part), text -> text.contains(part));
  }

  /** Spells a text so that it can be pasted into a test. */
  static String quote(String text) {
    return '"' + Escapes.json(text) + '"';
  }

  /** Returns nothing if a text is as wanted, and else the two, one above the other. */
  List<String> differences(String label, String actual) {
    return test.test(actual)
        ? List.of()
        : List.of(
            label + ": expected " + description,
            " ".repeat(label.length()) + "       got " + quote(actual));
  }
}
