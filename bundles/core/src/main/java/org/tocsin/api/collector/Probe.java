package org.tocsin.api.collector;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One running agent of a {@link Collector}.
 *
 * <p>All calls come on one thread of its own, with the Collector's loader as the context class
 * loader. The thread is interrupted at the time limit, and when the agent is stopped. No call is
 * made until the one before has returned.
 */
@ConsumerType
public interface Probe {

  /**
   * Says, once and before the first collection, what is known in advance. Whatever {@link #collect}
   * reports besides joins the description by itself.
   */
  default void describe(Description description) throws IOException, InterruptedException {}

  /**
   * Measures once. If it throws or runs out of time, what it has reported so far is kept, operators
   * see the message, and the next collection takes place as usual.
   */
  void collect(Readings readings) throws IOException, InterruptedException;

  /** Releases what the agent holds. It is the last call. */
  default void close() throws IOException {}
}
