package org.tocsin.hardware.modem;

/** What became of a message. */
public sealed interface SendResult {

  /** Returns words for an operator. */
  String detail();

  /** The network has every part. */
  record Sent(String detail) implements SendResult {}

  /** Nothing was sent, and a later try may work. */
  record NotSent(String detail) implements SendResult {}

  /** The modem or the network will never take the message. */
  record Refused(String detail) implements SendResult {}

  /** Some or all of the message may have gone. */
  record Uncertain(String detail) implements SendResult {}
}
