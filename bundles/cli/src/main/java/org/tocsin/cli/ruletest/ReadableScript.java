package org.tocsin.cli.ruletest;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spells a script as a person would. The server assigns each macro's value to a variable ahead of
 * the line; here the values stand where they are used, quoted so that they mean the same.
 */
final class ReadableScript {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\G(tocsin\\d+)='((?:[^']++|'\\\\'')*+)'; ");
  private static final Pattern USE =
      Pattern.compile(
          "'\"\\$\\{(tocsin\\d+)}\"'|(?<!\\\\)\"\\$\\{(tocsin\\d+)}\"|\\$\\{(tocsin\\d+)}");

  private ReadableScript() {}

  static String of(String script) {
    Map<String, String> escaped = new HashMap<>();
    Matcher assignment = ASSIGNMENT.matcher(script);
    int line = 0;
    while (assignment.find()) {
      escaped.put(assignment.group(1), assignment.group(2));
      line = assignment.end();
    }
    return USE.matcher(script.substring(line))
        .replaceAll(use -> Matcher.quoteReplacement(inPlace(use, escaped)));
  }

  private static String inPlace(MatchResult use, Map<String, String> escaped) {
    if (use.group(1) != null) {
      return escaped.getOrDefault(use.group(1), use.group());
    }
    String value = escaped.get(requireNonNullElse(use.group(2), use.group(3)));
    if (value == null) {
      return use.group();
    }
    if (use.group(2) != null) {
      return value.matches("[\\w@%+=:,./-]+") ? value : "'" + value + "'";
    }
    return value.replace("'\\''", "'").replaceAll("[\\\\\"$`]", "\\\\$0");
  }
}
