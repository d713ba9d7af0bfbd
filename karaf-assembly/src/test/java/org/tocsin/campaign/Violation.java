package org.tocsin.campaign;

/** A breach of the promise. */
record Violation(Kind kind, String detail) {
  enum Kind {
    SAMPLE_LOST,
    SAMPLE_UNEXPECTED,
    NOTIFICATION_LOST,
    NOTIFICATION_UNEXPECTED,
    OUT_OF_ORDER,
    ID_CHANGED,
    ID_SHARED,
    DUPLICATE_NOT_IN_FLIGHT
  }
}
