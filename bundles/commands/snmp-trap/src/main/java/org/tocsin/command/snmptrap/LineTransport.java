package org.tocsin.command.snmptrap;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.snmp4j.TransportStateReference;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.transport.UdpTransportMapping;
import org.tocsin.command.support.UdpLine;

/**
 * Lets SNMP4J talk over a {@link UdpLine}, on the sending thread. Its own transport would start a
 * thread, take datagrams from anyone, and not notice that the receiver's port is closed.
 */
final class LineTransport extends UdpTransportMapping {
  private final UdpLine line;

  LineTransport(UdpLine line) {
    super(new UdpAddress(line.local().getAddress(), line.local().getPort()));
    this.line = line;
  }

  UdpAddress peer() {
    return new UdpAddress(line.peer().getAddress(), line.peer().getPort());
  }

  /** Hands the receiver's next datagram to SNMP4J, if one comes in time. */
  void receive(int waitMillis) throws IOException {
    Optional<ByteBuffer> datagram = line.receive(waitMillis);
    if (datagram.isPresent()) {
      SecurityLevel none = SecurityLevel.undefined;
      fireProcessMessage(
          peer(),
          datagram.get(),
          new TransportStateReference(this, getAddress(), null, none, none, false, line));
    }
  }

  @Override
  public void sendMessage(
      UdpAddress to, byte[] datagram, TransportStateReference state, long timeout, int retries)
      throws IOException {
    line.send(datagram);
  }

  @Override
  public void listen() {
    // The sender calls receive when it expects an answer.
  }

  @Override
  public boolean isListening() {
    return true;
  }

  @Override
  public void close() {
    line.close();
  }
}
