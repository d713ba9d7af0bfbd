package org.tocsin.core.state;

import java.util.Map;
import org.tocsin.api.Priority;
import org.tocsin.core.message.AlertKey;

/**
 * A line of the event log. Texts that do not apply are empty.
 *
 * @param type one of the constants here, or what an action gave to the {@code event} Command
 * @param subject what it is about
 */
public record LoggedEvent(
    long time,
    String type,
    Priority severity,
    String source,
    AlertKey subject,
    String text,
    Validation validation,
    Extras extras) {

  public static final String SOURCE = "tocsin";
  public static final String FIRED = "alert_fired";
  public static final String RECOVERED = "alert_recovered";
  public static final String CEASED = "alert_ceased";
  public static final String ACKNOWLEDGED = "alert_acknowledged";
  public static final String VALIDATED = "alert_manual_validation";
  public static final String ERROR = "error";
  public static final String TRAP = "snmp_trap";
  public static final String REPORTED = "reported";

  /** Creates an event of the server's own that awaits validation. */
  public static LoggedEvent of(
      long time, String type, Priority severity, AlertKey subject, String text) {
    return new LoggedEvent(
        time, type, severity, SOURCE, subject, text, Validation.NEW, Extras.NONE);
  }

  /** Whether an event needs attention, and whether it settles its module's earlier ones. */
  public enum Validation {
    NEW,
    VALIDATED,
    NEW_AND_SUPERSEDING,
    VALIDATED_AND_SUPERSEDING;

    public boolean isValidated() {
      return this == VALIDATED || this == VALIDATED_AND_SUPERSEDING;
    }

    public boolean supersedes() {
      return this == NEW_AND_SUPERSEDING || this == VALIDATED_AND_SUPERSEDING;
    }
  }

  /**
   * What only senders and the {@code event} Command set.
   *
   * @param extraId validates the earlier events that have the same one
   */
  public record Extras(String extraId, String tags, String comment, Map<String, String> fields) {
    public static final Extras NONE = new Extras("", "", "", Map.of());
  }
}
