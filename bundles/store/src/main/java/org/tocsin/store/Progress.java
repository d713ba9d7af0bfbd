package org.tocsin.store;

/** How far a notification has got, over all its recipients. */
public enum Progress {
  PENDING,
  DELIVERED,
  /** Nothing is pending, and at least one recipient does not have it. */
  FAILED
}
