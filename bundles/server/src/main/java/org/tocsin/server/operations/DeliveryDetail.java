package org.tocsin.server.operations;

import java.time.Instant;
import java.util.List;

/**
 * A notification in full.
 *
 * @param fields empty while its Command is missing, since nothing then says which are secret
 */
public record DeliveryDetail(
    String summary,
    List<FieldText> fields,
    List<DeliveryView> deliveries,
    List<AttemptView> attempts) {

  /**
   * One attempt, or one step by the dispatcher or an operator.
   *
   * @param outcome a word such as {@code delivered}, {@code retry_later} or {@code requeued}
   */
  public record AttemptView(Instant time, String to, String outcome, String detail) {}
}
