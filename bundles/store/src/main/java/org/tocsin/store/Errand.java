package org.tocsin.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.message.Digest;
import org.tocsin.core.message.Notification;

/** What one server asks of another. Any may be answered by {@link Reply.Refused}. */
public sealed interface Errand {

  /**
   * One attempt through a Command; answered by {@link Reply.Sent}.
   *
   * @param digest what to send in the notification's place, or null
   */
  record Send(Notification notification, String recipient, @Nullable Digest digest)
      implements Errand {}

  /** Samples for the active server; answered by {@link Reply.Accepted}. */
  record Accept(List<Sample> samples) implements Errand {}

  /** Occurrences for the active server; answered by an empty {@link Reply.Lines}. */
  record Report(List<Occurrence> occurrences) implements Errand {}

  /** Asks who was told of a problem; answered by {@link Reply.Lines}. */
  record Notified(String code, String command) implements Errand {}

  /** Acknowledges a problem; answered by {@link Reply.Lines} with its alert, if there is one. */
  record Acknowledge(String code, String who, String reason) implements Errand {}
}
