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
   * Judges events, log lines and traps by the alerts on them, in order. Events and traps also go
   * into the event log. A text past 65,536 characters, or a name past 255, is cut there.
   *
   * @throws UnavailableException if they may not have been stored; send them again later
   */
  void report(List<? extends Occurrence> occurrences) throws UnavailableException;

  /** Reports a single occurrence. */
  default void report(Occurrence occurrence) throws UnavailableException {
    report(List.of(occurrence));
  }
}
