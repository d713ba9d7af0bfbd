package org.tocsin.command.support;

import java.io.Closeable;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Optional;

/**
 * A UDP socket that talks to one peer. Being connected, it learns when that host answers that
 * nothing listens on the port. An interrupt closes it.
 */
public final class UdpLine implements Closeable {
  private static final int MAX_DATAGRAM = 65_535;

  /** Long enough for a refusal to cross a site's network. One from this host is there at once. */
  private static final int REFUSAL_WAIT_MILLIS = 20;

  private final DatagramSocket socket;
  private final InetSocketAddress peer;

  private UdpLine(DatagramSocket socket, InetSocketAddress peer) {
    this.socket = socket;
    this.peer = peer;
  }

  /** Opens a socket to the peer. Nothing is sent yet. */
  public static UdpLine to(Endpoint endpoint) throws IOException {
    InetSocketAddress peer = endpoint.resolve();
    DatagramChannel channel = DatagramChannel.open();
    try {
      return new UdpLine(channel.connect(peer).socket(), peer);
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  /** Sends one datagram that expects no answer, and fails if the host refuses it. */
  public static void sendOnce(Endpoint endpoint, byte[] datagram) throws IOException {
    try (UdpLine line = to(endpoint)) {
      line.send(datagram);
      line.checkNotRefused();
    }
  }

  public InetSocketAddress peer() {
    return peer;
  }

  /** Returns the address from which the datagrams leave. */
  public InetSocketAddress local() {
    return new InetSocketAddress(socket.getLocalAddress(), socket.getLocalPort());
  }

  public void send(byte[] datagram) throws IOException {
    socket.send(new DatagramPacket(datagram, datagram.length));
  }

  /** Waits a moment, and fails if the host refuses what was sent. */
  public void checkNotRefused() throws IOException {
    receive(peer.getAddress().isLoopbackAddress() ? 1 : REFUSAL_WAIT_MILLIS);
  }

  /**
   * Returns the peer's next datagram, or empty if none comes in time.
   *
   * @throws PortUnreachableException if the host has refused what was sent
   */
  public Optional<ByteBuffer> receive(int waitMillis) throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[MAX_DATAGRAM], MAX_DATAGRAM);
    socket.setSoTimeout(waitMillis);
    try {
      socket.receive(packet);
      return Optional.of(ByteBuffer.wrap(packet.getData(), 0, packet.getLength()));
    } catch (SocketTimeoutException silence) {
      return Optional.empty();
    } catch (PortUnreachableException wordless) {
      throw new PortUnreachableException("nothing listens on that UDP port");
    }
  }

  @Override
  public void close() {
    socket.close();
  }
}
