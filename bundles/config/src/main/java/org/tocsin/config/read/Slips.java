package org.tocsin.config.read;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.tocsin.config.tree.Node;

/** Recognises slips of the keyboard. */
final class Slips {
  static final String CUT_OFF =
      "between { and }, a text with a comma needs quotes, and a colon needs a blank after it";

  private Slips() {}

  /** Returns a known name that is one keystroke, or only its case, away from what was typed. */
  static Optional<String> meant(String typed, Collection<String> known) {
    return known.stream().filter(other -> isSlip(typed, other)).sorted().findFirst();
  }

  /** Tells whether a pair looks like what YAML makes of the rest of a text after a comma. */
  static boolean isCutOff(Node.Pair pair) {
    return pair.value() instanceof Node.Scalar value
        && value.isNull()
        && !pair.key().text().matches("[a-z][a-z0-9_]*");
  }

  private static boolean isSlip(String typed, String known) {
    String a = typed.toLowerCase(Locale.ROOT);
    int head = 0;
    while (head < Math.min(a.length(), known.length()) && a.charAt(head) == known.charAt(head)) {
      head++;
    }
    String left = a.substring(head);
    String right = known.substring(head);
    if (left.isEmpty() || right.isEmpty()) {
      // A known name with something added, such as mail2, is likely a Command of its own.
      return left.isEmpty() && right.length() <= 1;
    }
    boolean swapped =
        left.length() > 1 && right.equals("" + left.charAt(1) + left.charAt(0) + left.substring(2));
    return swapped
        || left.substring(1).equals(right.substring(1))
        || left.substring(1).equals(right)
        || left.equals(right.substring(1));
  }
}
