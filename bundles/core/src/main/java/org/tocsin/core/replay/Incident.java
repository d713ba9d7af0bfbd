package org.tocsin.core.replay;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.AlertKey;

/**
 * A problem of one alert, from its first firing until its condition last ceased to hold.
 *
 * @param end null if it outlasts the period
 * @param duration within the period
 */
public record Incident(
    AlertKey alert, Instant start, @Nullable Instant end, Duration duration, long messages) {}
