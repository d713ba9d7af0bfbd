package org.tocsin.core.evaluator;

/** Why an alert is not evaluated just now, and so what to wait for. */
sealed interface Hold {
  String reason();

  /** A flag or a downtime, which lasts until one of those changes. */
  record Administrative(String reason) implements Hold {}

  /** Trouble on some agent, which lasts until something changes there. */
  record Shielded(String reason, LiveAgent by) implements Hold {}

  /** The template's schedule. */
  record OffSchedule(String reason) implements Hold {}
}
