package org.tocsin.input.snmptrap;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.snmp4j.TransportStateReference;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.transport.UdpTransportMapping;
import org.tocsin.listener.UdpListener;

/** Lets SNMP4J answer through our socket. It receives nothing by itself. */
final class ReplyTransport extends UdpTransportMapping {
  private final UdpListener socket;

  ReplyTransport(UdpListener socket) {
    super(new UdpAddress(InetAddress.getLoopbackAddress(), 0));
    this.socket = socket;
  }

  @Override
  public void sendMessage(
      UdpAddress peer, byte[] reply, TransportStateReference state, long timeout, int retries)
      throws IOException {
    socket.send(reply, new InetSocketAddress(peer.getInetAddress(), peer.getPort()));
  }

  @Override
  public boolean isListening() {
    return true;
  }

  @Override
  public void listen() {
    // The UdpListener does.
  }

  @Override
  public void close() {
    // The socket is the UdpListener's.
  }
}
