package org.tocsin.core.replay;

import java.time.Duration;

/**
 * How much some alerts had to say.
 *
 * @param total the durations of the incidents, added up
 * @param messages what actions were told, before digests, fallbacks and lists of recipients
 */
public record Noise(long incidents, Duration total, Duration longest, long messages) {
  public static final Noise NONE = new Noise(0, Duration.ZERO, Duration.ZERO, 0);

  Noise plus(Incident incident) {
    Duration duration = incident.duration();
    return new Noise(
        incidents + 1,
        total.plus(duration),
        duration.compareTo(longest) > 0 ? duration : longest,
        messages + incident.messages());
  }
}
