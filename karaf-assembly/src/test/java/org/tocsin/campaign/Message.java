package org.tocsin.campaign;

/** What a notification says, whatever its id. */
record Message(Sample cause, String template, String action, Kind kind) {
  enum Kind {
    FIRED,
    RECOVERED
  }

  /** An alert and one of its actions, whose messages must arrive in order. */
  record Chain(Series series, String template, String action) {}

  Chain chain() {
    return new Chain(cause.series(), template, action);
  }

  @Override
  public String toString() {
    return "%s of %s on %s/%s by %d to %s"
        .formatted(
            kind, template, cause.series().agent(), cause.series().module(), cause.value(), action);
  }
}
