package org.tocsin.access;

/** What a token is for. */
public enum Role {
  /** Sends samples, events and logs, and sees nothing. */
  SENDER,
  /** Sees, and changes nothing. */
  VIEWER,
  /** Sends, sees, deals with alerts, and defines what only tells people. */
  OPERATOR,
  /** Does anything that the server's own account can. */
  ADMINISTRATOR;

  /** Tells whether this role may do all that another may. A viewer is not a sender. */
  public boolean includes(Role other) {
    return this == other || this == ADMINISTRATOR || (this == OPERATOR && other != ADMINISTRATOR);
  }
}
