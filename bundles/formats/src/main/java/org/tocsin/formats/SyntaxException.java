package org.tocsin.formats;

import java.io.IOException;

/** The input is broken, and nothing after this place can be read. The message is fit to show. */
public final class SyntaxException extends IOException {
  private static final long serialVersionUID = 1L;

  private final long line;
  private final long column;
  private final String reason;

  SyntaxException(long line, long column, String reason) {
    super("line " + line + ", column " + column + ": " + reason);
    this.line = line;
    this.column = column;
    this.reason = reason;
  }

  /** Returns the line, from 1. */
  public long line() {
    return line;
  }

  /** Returns the column, from 1: a character's in JSON or at a bad byte, else a CSV cell's. */
  public long column() {
    return column;
  }

  /** Returns the cause, without the place. */
  public String reason() {
    return reason;
  }
}
