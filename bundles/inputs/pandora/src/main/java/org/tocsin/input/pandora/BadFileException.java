package org.tocsin.input.pandora;

/** A file that will never be understood as it is. */
final class BadFileException extends Exception {
  private static final long serialVersionUID = 1L;

  BadFileException(String reason) {
    super(reason);
  }

  BadFileException(String reason, Throwable cause) {
    super(reason, cause);
  }
}
