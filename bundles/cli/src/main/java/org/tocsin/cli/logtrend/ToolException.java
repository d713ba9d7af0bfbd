package org.tocsin.cli.logtrend;

/** A tool has failed. The message is fit to show. */
final class ToolException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int exitCode;

  ToolException(String message) {
    this(1, message);
  }

  ToolException(int exitCode, String message) {
    super(message);
    this.exitCode = exitCode;
  }

  ToolException(String message, Exception cause) {
    super(message, cause);
    exitCode = 1;
  }

  int exitCode() {
    return exitCode;
  }
}
