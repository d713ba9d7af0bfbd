package org.tocsin.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The literal texts with one of which every match of a pattern starts, at once or after one run of
 * characters such as {@code \d+}.
 *
 * <p>A literal from further in would rule out more texts, but also some on which the search runs
 * away, and so change what is reported. The limits here keep each skipped search within its budget.
 */
final class Openings {
  private static final int MAX_NEEDLES = 8;
  private static final int MAX_DEPTH = 4;

  /** Failing after a run takes quadratic time, which the budget covers up to this length. */
  private static final int MAX_TEXT_AFTER_RUN = 300;

  /** Quoting, comments and classes that start with a bracket change what a bar or bracket means. */
  private static final Pattern OBSCURE = Pattern.compile("\\\\[Qc]|\\[\\^?]|\\(\\?[a-zA-Z-]*x");

  private static final Pattern ANCHORS =
      Pattern.compile("(?:\\(\\?i\\))?\\^?(?:\\\\b|\\(\\?<[!=][\\w ]{1,8}\\))?");
  private static final Pattern RUN =
      Pattern.compile("(?:\\.|\\\\[dDsSwW]|\\[[^\\[\\]\\\\]+]){1,2}[*+][?+]?");
  private static final Pattern GROUP = Pattern.compile("\\((?:\\?:|\\?<\\w+>|(?!\\?))");
  private static final Pattern LITERAL =
      Pattern.compile("(?:[ -~&&[^\\\\^$.|?*+()\\[{]]|\\\\\\p{Punct})(?![?*+{])");

  private final Needle[] needles;
  private final int longestText;

  /** Reads a valid pattern. One that it cannot be sure of rules out nothing. */
  Openings(String pattern) {
    List<Opening> found = new ArrayList<>();
    if (OBSCURE.matcher(pattern).find() || !collect(pattern, 0, found)) {
      found.clear();
    }
    needles = found.stream().map(opening -> new Needle(opening.text())).toArray(Needle[]::new);
    longestText =
        found.stream().anyMatch(Opening::afterRun)
            ? MAX_TEXT_AFTER_RUN / found.size()
            : Integer.MAX_VALUE;
  }

  /** Tells whether a text is sure to hold no match. */
  boolean ruleOut(String text) {
    for (Needle needle : needles) {
      if (needle.isIn(text)) {
        return false;
      }
    }
    return needles.length > 0 && text.length() <= longestText;
  }

  /** Adds the openings of each alternative, and tells whether all have some. */
  private static boolean collect(String pattern, int depth, List<Opening> found) {
    int start = 0;
    while (start <= pattern.length()) {
      int end = next('|', pattern, start);
      if (!collectOne(pattern.substring(start, end), depth, found) || found.size() > MAX_NEEDLES) {
        return false;
      }
      start = end + 1;
    }
    return true;
  }

  private static boolean collectOne(String branch, int depth, List<Opening> found) {
    Matcher matcher = ANCHORS.matcher(branch);
    int at = matcher.lookingAt() ? matcher.end() : 0;
    if (matcher.usePattern(GROUP).region(at, branch.length()).lookingAt()) {
      int close = next(')', branch, matcher.end());
      boolean repeated =
          close + 1 < branch.length() && "?*+{".indexOf(branch.charAt(close + 1)) >= 0;
      return !repeated
          && depth < MAX_DEPTH
          && collect(branch.substring(matcher.end(), close), depth + 1, found);
    }
    boolean afterRun = matcher.usePattern(RUN).region(at, branch.length()).lookingAt();
    at = afterRun ? matcher.end() : at;
    StringBuilder text = new StringBuilder();
    while (matcher.usePattern(LITERAL).region(at, branch.length()).lookingAt()) {
      at = matcher.end();
      text.append(branch.charAt(at - 1));
    }
    found.add(new Opening(text.toString(), afterRun));
    return !text.isEmpty();
  }

  /** Finds a character outside groups and classes, or else the end. */
  private static int next(char wanted, String pattern, int from) {
    int groups = 0;
    int classes = 0;
    int at = from;
    while (at < pattern.length()) {
      char c = pattern.charAt(at);
      if (c == wanted && groups == 0 && classes == 0) {
        return at;
      }
      if (c == '[' || (c == ']' && classes > 0)) {
        classes += c == '[' ? 1 : -1;
      } else if (classes == 0 && (c == '(' || c == ')')) {
        groups += c == '(' ? 1 : -1;
      }
      at += c == '\\' ? 2 : 1;
    }
    return pattern.length();
  }

  private record Opening(String text, boolean afterRun) {}
}
