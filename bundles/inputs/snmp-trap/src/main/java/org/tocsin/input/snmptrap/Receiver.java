package org.tocsin.input.snmptrap;

import static java.util.Objects.requireNonNull;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.MessageException;
import org.snmp4j.PDU;
import org.snmp4j.mp.StatusInformation;
import org.snmp4j.smi.Address;
import org.tocsin.api.intake.Trap;
import org.tocsin.listener.Conveyor;
import org.tocsin.listener.Counters;
import org.tocsin.listener.Recent;

/** Puts traps and informs on the conveyor, and answers an inform after its commit. */
final class Receiver {
  private static final Logger LOG = LoggerFactory.getLogger(Receiver.class);
  private static final int MAX_REMEMBERED = 10_000;
  private static final long MEMORY_NANOS = Duration.ofMinutes(5).toNanos();

  /** Heap for each byte of a datagram: OIDs and binary values grow as they become text. */
  private static final int GROWTH = 20;

  /** What a sender keeps the same when it repeats an inform. */
  private record Identity(InetSocketAddress sender, int requestId, int contentHash) {}

  private final Decoder decoder;
  private final Traps.Source source;
  private final Conveyor conveyor;
  private final Counters<Counter> counters;
  private final Map<Identity, Inform> informs = new Recent<>(MAX_REMEMBERED);

  Receiver(Decoder decoder, Traps.Source source, Conveyor conveyor, Counters<Counter> counters) {
    this.decoder = decoder;
    this.source = source;
    this.conveyor = conveyor;
    this.counters = counters;
  }

  void datagram(byte[] datagram, InetSocketAddress sender) {
    decoder.decode(datagram, sender).ifPresent(message -> take(message, sender, datagram.length));
  }

  private void take(CommandResponderEvent<?> message, InetSocketAddress sender, int size) {
    PDU pdu = message.getPDU();
    String peer = sender.getAddress().getHostAddress();
    Optional<Trap> trap =
        Traps.of(pdu, source == Traps.Source.SENDER ? peer : Traps.agentAddress(pdu).orElse(peer));
    if (trap.isEmpty()) {
      counters.warn(Counter.MALFORMED, peer + " sent a message that is no trap or inform");
      return;
    }
    if (pdu.getType() != PDU.INFORM) {
      enqueue(trap.get(), size, () -> counters.add(Counter.TRAPS, 1));
      return;
    }
    Identity identity = new Identity(sender, pdu.getRequestID().getValue(), trap.get().hashCode());
    Inform earlier = informs.get(identity);
    if (earlier != null && earlier.absorbs(message)) {
      counters.add(Counter.REPEATED_INFORMS, 1);
      return;
    }
    Inform inform = new Inform(message);
    if (enqueue(trap.get(), size, inform::stored)) {
      informs.put(identity, inform);
    }
  }

  private boolean enqueue(Trap trap, int size, Runnable whenStored) {
    boolean queued = conveyor.offer(new Conveyor.Item(trap, GROWTH * size, whenStored));
    if (!queued) {
      counters.warn(Counter.DROPPED, "the queue has no room for a trap from " + trap.source());
    }
    return queued;
  }

  private static <A extends Address> void answer(CommandResponderEvent<A> request) {
    PDU response = (PDU) request.getPDU().clone();
    response.setType(PDU.RESPONSE);
    response.setErrorStatus(PDU.noError);
    response.setErrorIndex(0);
    try {
      request
          .getMessageDispatcher()
          .returnResponsePdu(
              request.getMessageProcessingModel(),
              request.getSecurityModel(),
              request.getSecurityName(),
              request.getSecurityLevel(),
              response,
              request.getMaxSizeResponsePDU(),
              request.getStateReference(),
              new StatusInformation());
    } catch (MessageException | RuntimeException e) {
      LOG.debug("An inform from {} is stored, but not answered", request.getPeerAddress(), e);
    }
  }

  /** An inform that is queued or stored. Its sender waits for the answer to its latest copy. */
  private final class Inform {
    private @Nullable CommandResponderEvent<?> unanswered;
    private long storedNanos;

    Inform(CommandResponderEvent<?> request) {
      unanswered = request;
    }

    /** Takes a copy, unless it comes so late that it must be news. */
    synchronized boolean absorbs(CommandResponderEvent<?> copy) {
      if (unanswered != null) {
        unanswered = copy;
      } else if (System.nanoTime() - storedNanos < MEMORY_NANOS) {
        answer(copy);
      } else {
        return false;
      }
      return true;
    }

    synchronized void stored() {
      counters.add(Counter.INFORMS, 1);
      answer(requireNonNull(unanswered));
      unanswered = null;
      storedNanos = System.nanoTime();
    }
  }
}
