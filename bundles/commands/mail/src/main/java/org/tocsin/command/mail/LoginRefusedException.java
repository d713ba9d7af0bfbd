package org.tocsin.command.mail;

/** The mail server or the token endpoint has refused the credentials, and will do so again. */
final class LoginRefusedException extends Exception {
  private static final long serialVersionUID = 1L;

  LoginRefusedException(String answer) {
    super(answer);
  }
}
