package org.tocsin.command.webhook;

/** A message's fields make no valid request. The text names the field, and quotes no secret. */
final class BadRequestException extends Exception {
  private static final long serialVersionUID = 1L;

  BadRequestException(String reason) {
    super(reason);
  }
}
