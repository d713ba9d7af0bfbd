package org.tocsin.http.tls;

/** HTTPS cannot be served as configured. The message names the file or the key, and the cause. */
final class TlsException extends Exception {
  private static final long serialVersionUID = 1L;

  TlsException(Object place, String cause) {
    super(place + ": " + cause);
  }

  TlsException(Object place, String cause, Throwable reason) {
    super(place + ": " + cause, reason);
  }
}
