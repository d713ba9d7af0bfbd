package org.tocsin.store;

/** The database cannot be used just now. The message holds no credentials. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StoreException(String message) {
    super(message);
  }
}
