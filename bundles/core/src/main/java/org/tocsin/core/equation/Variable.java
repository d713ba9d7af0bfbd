package org.tocsin.core.equation;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A module that an equation reads.
 *
 * @param name a module's exact name, or else what {@link #nameOf} makes of it
 * @param exact whether the name was written in backticks
 */
public record Variable(Owner owner, String name, boolean exact) {
  private static final Pattern BLANKS = Pattern.compile("(?U)\\s+");

  /** The agent that has the module. */
  public sealed interface Owner {
    /** The agent that the alert is on. */
    record Own() implements Owner {}

    /** The agent with this name. */
    record Named(String agent) implements Owner {}

    /** The agent with these LogTrend numbers. */
    record Numbered(int source, int agent) implements Owner {}
  }

  /** Returns a module's name in lower case, without parenthesised parts, with blanks as "_". */
  public static String nameOf(String moduleName) {
    StringBuilder kept = new StringBuilder();
    for (int at = 0; at < moduleName.length(); at++) {
      char next = moduleName.charAt(at);
      int open = next == ')' ? kept.lastIndexOf("(") : -1;
      if (open >= 0) {
        kept.setLength(open);
      } else {
        kept.append(next);
      }
    }
    return BLANKS.matcher(kept.toString().strip()).replaceAll("_").toLowerCase(Locale.ROOT);
  }

  /** Spells the variable as an equation does. */
  @Override
  public String toString() {
    String module = exact ? Token.quote(name, "`") : name;
    if (owner instanceof Owner.Named named) {
      return module + "[" + Token.quote(named.agent(), "\"") + "]";
    }
    if (owner instanceof Owner.Numbered numbered) {
      return module + "[" + numbered.source() + ", " + numbered.agent() + "]";
    }
    return module;
  }
}
