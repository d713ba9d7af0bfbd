package org.tocsin.config.tree;

/** Something is wrong with a definition. The message starts with the place. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Mistake(Place place, String cause) {
    super(place.source().isEmpty() ? cause : place + ": " + cause, null, false, false);
  }
}
