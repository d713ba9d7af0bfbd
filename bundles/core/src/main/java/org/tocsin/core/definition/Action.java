package org.tocsin.core.definition;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.Route;

/**
 * A command with its fields filled in.
 *
 * @param threshold the least time between two firings for one alert
 * @param fallback the action that takes over when this one does not get through, or null
 */
public record Action(Route route, Duration threshold, @Nullable String fallback) {
  /** The built-in Command that writes an event, in place of the alert's own. */
  public static final String EVENT_COMMAND = "event";
}
