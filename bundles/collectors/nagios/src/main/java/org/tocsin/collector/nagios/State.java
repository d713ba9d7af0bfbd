package org.tocsin.collector.nagios;

import org.tocsin.api.collector.Readings.Status;

/** A plugin's verdict. */
enum State {
  OK(0, Status.NORMAL),
  WARNING(1, Status.WARNING),
  CRITICAL(2, Status.CRITICAL),
  /** A check that cannot be made hides any failure, so it counts as one. */
  UNKNOWN(3, Status.CRITICAL);

  final long code;
  final Status status;

  State(long code, Status status) {
    this.code = code;
    this.status = status;
  }

  static State ofExit(int exit) {
    return switch (exit) {
      case 0 -> OK;
      case 1 -> WARNING;
      case 2 -> CRITICAL;
      default -> UNKNOWN;
    };
  }
}
