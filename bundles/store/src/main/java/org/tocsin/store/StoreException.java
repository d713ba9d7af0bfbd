package org.tocsin.store;

/** The database cannot be used just now. The message holds no credentials. */
public sealed class StoreException extends RuntimeException permits StandbyException {
  private static final long serialVersionUID = 1L;

  public StoreException(String message) {
    super(message);
  }
}
