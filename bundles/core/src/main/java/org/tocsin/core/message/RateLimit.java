package org.tocsin.core.message;

import java.time.Duration;

/** At most {@code count} messages in any period of this length; the rest go as a digest. */
public record RateLimit(int count, Duration per) {
  public static final RateLimit NONE = new RateLimit(Integer.MAX_VALUE, Duration.ZERO);
}
