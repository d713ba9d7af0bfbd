package org.tocsin.core.evaluator;

import java.time.Duration;
import java.util.stream.Stream;
import org.tocsin.core.state.Reading;

/**
 * The time that senders get to report after the server's own downtime, during which nothing could
 * arrive.
 *
 * @param lastContact when the last value of any module arrived: the server is known to have worked
 *     until then
 * @param start when the downtime ended
 */
record Grace(long lastContact, long start) {
  /** The most that is allowed for a sender to find its way back. */
  private static final long MAX_SLACK = Duration.ofMinutes(5).toMillis();

  /** What holds while there has been no downtime. It covers no module. */
  static final Grace NONE = new Grace(Reading.NEVER, Reading.NEVER);

  static Grace from(long start, Stream<LiveModule> modules) {
    return new Grace(
        modules.mapToLong(module -> module.reading.contact()).max().orElse(Reading.NEVER), start);
  }

  /** Tells whether a module's last value is from before the downtime. */
  boolean covers(LiveModule module) {
    return module.reading.contact() != Reading.NEVER && module.reading.contact() <= lastContact;
  }

  /**
   * Returns when it ends for a module that it covers. One that was living on an earlier grace gets
   * only until its next sample is due: a daily restart must not hide a dead daily job for ever.
   */
  long end(LiveModule module) {
    long interval = module.interval();
    long contact = module.reading.contact();
    boolean overdueBefore = contact + 2 * interval < lastContact;
    long due = start + interval - (overdueBefore ? Math.floorMod(start - contact, interval) : 0);
    return due + Math.min(interval, MAX_SLACK);
  }

  /** Returns when it ends for a rule that matches if something is missing from a window. */
  long end(long window) {
    long downtime = lastContact == Reading.NEVER ? 0 : Math.max(0, start - lastContact);
    return start + Math.min(window, downtime + MAX_SLACK);
  }
}
