package org.tocsin.api.collector;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes the results of one collection, which all bear the time of its start. It is safe for
 * concurrent use, and ignores what comes after the collection has ended.
 *
 * <p>A collection holds up to 10,000 data and alarms, and a million characters. Past that, each
 * method throws an {@link IllegalStateException}. A text is cut at 65,536 characters.
 */
@ProviderType
public interface Readings {

  /** Reports a value, in place of an earlier one of that name. NaN and infinities mean none. */
  <T> void add(Data<T> data, T value);

  /** Reports a value that the agent has judged itself, so that thresholds do not apply to it. */
  <T> void add(Data<T> data, T value, Status status);

  /** Raises an alarm. Each call becomes an event, and runs the alarm's actions. */
  void raise(Alarm alarm);

  /** Raises an alarm, with a few words on this occasion. */
  void raise(Alarm alarm, String detail);

  /** The status of a module. Only silence makes one unknown. */
  enum Status {
    NORMAL,
    WARNING,
    CRITICAL
  }
}
