package org.tocsin.listener;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.command.support.Endpoint;

/** A UDP port, read by one thread. */
public final class UdpListener implements Listener {
  private static final Logger LOG = LoggerFactory.getLogger(UdpListener.class);
  private static final int MAX_DATAGRAM = 65_535;
  private static final int KERNEL_BUFFER = 8 << 20;

  private final Endpoint endpoint;
  private final DatagramSocket socket;
  private @Nullable Thread reader;

  /** Binds the port. Datagrams wait until {@link #start}. */
  public UdpListener(Endpoint endpoint) throws IOException {
    this.endpoint = endpoint;
    try {
      socket = new DatagramSocket(endpoint.resolve());
    } catch (IOException e) {
      throw new IOException("cannot listen on UDP " + endpoint, e);
    }
    socket.setReceiveBufferSize(KERNEL_BUFFER);
  }

  /** Hands each datagram, with its sender, to a handler that must not block. */
  public void start(String name, BiConsumer<byte[], InetSocketAddress> handler) {
    reader = Threads.start(name + "-udp", () -> readAll(handler));
  }

  /** Answers a sender. */
  public void send(byte[] datagram, InetSocketAddress to) throws IOException {
    socket.send(new DatagramPacket(datagram, datagram.length, to));
  }

  @Override
  public String describe() {
    return "UDP " + endpoint;
  }

  private void readAll(BiConsumer<byte[], InetSocketAddress> handler) {
    byte[] buffer = new byte[MAX_DATAGRAM];
    while (!socket.isClosed()) {
      try {
        DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
        socket.receive(packet);
        handler.accept(
            Arrays.copyOf(buffer, packet.getLength()),
            new InetSocketAddress(packet.getAddress(), packet.getPort()));
      } catch (IOException e) {
        LOG.debug("Nothing was received on {}", describe(), e);
      } catch (RuntimeException e) {
        LOG.error("A datagram on {} was not handled", describe(), e);
      }
    }
  }

  @Override
  public void close() {
    socket.close();
    if (reader != null) {
      Threads.awaitEnd(reader);
    }
  }
}
