package org.tocsin.api.intake;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that takes input. It is safe for concurrent use, and concurrent calls share a commit.
 *
 * <p>A call returns once the input, the state that it changed and the notifications that it caused
 * are on disk. Only then may an input confirm receipt to its own sender.
 */
@ProviderType
public interface Intake {

  /**
   * Evaluates and stores a batch. A bad sample is named in the receipt, and the rest are kept.
   *
   * @throws UnavailableException if the batch may not have been stored; send it again later
   */
  Receipt accept(List<Sample> samples) throws UnavailableException;

  /**
   * Adds an event to the event log.
   *
   * @throws UnavailableException if the event may not have been stored; send it again later
   */
  void report(Event event) throws UnavailableException;
}
