package org.tocsin.store;

/** Another server writes to the database, or has done so since this one read its state. */
public final class StandbyException extends StoreException {
  private static final long serialVersionUID = 1L;

  public StandbyException() {
    super("another server is using this database");
  }
}
