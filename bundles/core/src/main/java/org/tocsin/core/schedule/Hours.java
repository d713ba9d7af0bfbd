package org.tocsin.core.schedule;

import java.time.LocalTime;

/** The times of day from one, included, to another, excluded. Equal times mean the whole day. */
public record Hours(LocalTime from, LocalTime to) {
  public static final Hours ALL_DAY = new Hours(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT);

  boolean covers(LocalTime time) {
    boolean started = !time.isBefore(from);
    boolean unfinished = time.isBefore(to);
    return from.isBefore(to) ? started && unfinished : started || unfinished;
  }

  /** Tells whether a covered time lies in the part of an overnight range after midnight. */
  boolean isCarriedOver(LocalTime time) {
    return from.isAfter(to) && time.isBefore(to);
  }
}
