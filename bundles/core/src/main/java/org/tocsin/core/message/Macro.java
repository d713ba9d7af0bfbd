package org.tocsin.core.message;

/**
 * A macro and the value that it had at a decision.
 *
 * @param name with both underscores, as in {@code _agent_}; its case does not matter
 */
public record Macro(String name, String value) {
  public static final String ADDRESS = "_address_";
  public static final String AGENT_NAME = "_agentname_";
  public static final String HOME_URL = "_homeurl_";

  /** Tells whether a text spells this macro at an offset. */
  public boolean standsAt(String text, int offset) {
    return text.regionMatches(true, offset, name, 0, name.length());
  }
}
