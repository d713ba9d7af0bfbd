package org.tocsin.api.command;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A way to deliver a message. Register an implementation as an OSGi service, and annotate its class
 * with {@link Declaration}.
 *
 * <p>A Command tries once and says what happened. Queues, retries, order, fallback and digests are
 * the dispatcher's work, so a Command keeps no message after {@link #send} returns.
 */
@ConsumerType
public interface Command {

  /**
   * Makes one attempt.
   *
   * <p>Calls come on several threads at once, as far as the declaration allows, with this class's
   * loader as the context class loader. The thread is interrupted soon after {@link
   * Message#timeout()}, and when the service is withdrawn. Any exception counts as {@link
   * Outcome#unknown}.
   *
   * @throws InterruptedException if the attempt was abandoned
   */
  Outcome send(Message message) throws InterruptedException;

  /**
   * Reports what this Command knows of its channel between sends, without blocking. One that holds
   * no connection leaves this alone: operators then see the result of the last attempt. One that is
   * not configured, or whose settings are wrong, reports itself down and says why.
   *
   * @return empty if nothing is known against it
   */
  default Optional<Health> health() {
    return Optional.empty();
  }
}
