package org.tocsin.server;

import java.time.Duration;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Names;
import org.tocsin.store.Cutoffs;

/** How long the store keeps things. */
record Retention(
    Duration history, Duration events, Duration audit, Duration delivered, Duration failed) {
  private static final Duration FOR_EVER = Duration.ofDays(36_500);

  static Retention of(Settings settings) {
    return new Retention(
        period("history_retention", settings.history__retention()),
        period("event_retention", settings.event__retention()),
        period("audit_retention", settings.audit__retention()),
        period("delivered_retention", settings.delivered__retention()),
        period("failed_retention", settings.failed__retention()));
  }

  Cutoffs cutoffs(long now) {
    return new Cutoffs(
        now - history.toMillis(),
        now - events.toMillis(),
        now - audit.toMillis(),
        now - delivered.toMillis(),
        now - failed.toMillis());
  }

  /** A mistake must not delete what the operator meant to keep for longer than the default. */
  private static Duration period(String key, String text) {
    Optional<Duration> period = Durations.parse(text.strip()).filter(length -> !length.isZero());
    if (period.isEmpty()) {
      LoggerFactory.getLogger(Retention.class)
          .warn(
              "etc/org.tocsin.server.cfg: {}: {} is not a duration such as 30d; nothing is deleted until it is",
              key,
              Names.quote(text));
    }
    return period.orElse(FOR_EVER);
  }

  /** The keys of {@code org.tocsin.server.cfg}. */
  @interface Settings {
    String history__retention() default "30d";

    String event__retention() default "90d";

    String audit__retention() default "365d";

    String delivered__retention() default "30d";

    String failed__retention() default "365d";
  }
}
