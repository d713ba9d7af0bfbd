package org.tocsin.listener;

import java.io.Closeable;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.Setting;
import org.tocsin.core.text.Durations;

/** A TCP port with a thread for each of a bounded number of connections. */
public final class TcpListener implements Listener {
  private static final Logger LOG = LoggerFactory.getLogger(TcpListener.class);
  private static final Duration SWEEP = Duration.ofMillis(250);
  private static final int BACKLOG = 1024;

  /** A protocol. */
  public interface Handler {
    /** Talks to one client, whose connection is closed afterwards. */
    void serve(Connection connection) throws IOException;

    /** Learns that a client was turned away, because every place is taken. */
    void refused(String reason);

    /** Learns that a client was cut off at its deadline. */
    void timedOut(String reason);
  }

  /** How many clients may be connected, and how long each may take over a message. */
  public record Limits(int connections, Duration idle) {
    private static final Duration LONGEST = Duration.ofDays(30);

    /** Reads the keys {@code max_connections} and {@code idle_timeout}. */
    public static Limits of(String connections, String idleTimeout) throws IOException {
      Setting idle = new Setting("idle_timeout", idleTimeout);
      return new Limits(
          new Setting("max_connections", connections).number(1, 10_000),
          Durations.parse(idle.text())
              .filter(length -> !length.isZero() && length.compareTo(LONGEST) <= 0)
              .orElseThrow(() -> idle.isNot("a duration from 1s to 30d")));
    }
  }

  private final String name;
  private final Endpoint endpoint;
  private final ServerSocket server;
  private final Limits limits;
  private final Handler handler;
  private final Set<Connection> connections = ConcurrentHashMap.newKeySet();
  private final CountDownLatch stop = new CountDownLatch(1);
  private final Thread acceptor;
  private long lastSweep = System.nanoTime();

  /** Binds the port and starts to accept. */
  public TcpListener(String name, Endpoint endpoint, Limits limits, Handler handler)
      throws IOException {
    this.name = name;
    this.endpoint = endpoint;
    this.limits = limits;
    this.handler = handler;
    server = new ServerSocket();
    try {
      server.setReuseAddress(true);
      server.setSoTimeout((int) SWEEP.toMillis());
      server.bind(endpoint.resolve(), BACKLOG);
    } catch (IOException e) {
      server.close();
      throw new IOException("cannot listen on TCP " + endpoint, e);
    }
    acceptor = Threads.start(name + "-tcp", this::acceptAll);
  }

  @Override
  public String describe() {
    return "TCP " + endpoint;
  }

  private void acceptAll() {
    while (!server.isClosed()) {
      try {
        admit(new Connection(server.accept(), limits.idle()));
      } catch (SocketTimeoutException quiet) {
        LOG.trace("No new client for {}", name);
      } catch (IOException e) {
        // Most likely the process is out of file descriptors, which a retry at once would not cure.
        if (!Threads.isSignalled(stop, SWEEP)) {
          handler.refused(Failures.describe(e));
        }
      }
      cutOffTheOverdue();
    }
  }

  private void admit(Connection connection) {
    if (connections.size() >= limits.connections()) {
      handler.refused(connection.peer() + " is past max_connections, " + limits.connections());
      discard(connection.socket());
      return;
    }
    connections.add(connection);
    Threads.start(name + "-" + connection.peer(), () -> serve(connection));
  }

  private void serve(Connection connection) {
    try {
      connection.socket().setKeepAlive(true);
      handler.serve(connection);
    } catch (IOException e) {
      LOG.debug("The connection of {} to {} broke", connection.peer(), name, e);
    } catch (RuntimeException e) {
      LOG.error("{} failed to serve {}", name, connection.peer(), e);
    } finally {
      connections.remove(connection);
      discard(connection.socket());
    }
  }

  private void cutOffTheOverdue() {
    if (System.nanoTime() - lastSweep < SWEEP.toNanos()) {
      return;
    }
    lastSweep = System.nanoTime();
    for (Connection connection : connections) {
      if (connection.isOverdue() && !connection.socket().isClosed()) {
        handler.timedOut(
            connection.peer() + " is past idle_timeout, " + Durations.format(limits.idle()));
        discard(connection.socket());
      }
    }
  }

  private static void discard(Closeable socket) {
    try {
      socket.close();
    } catch (IOException e) {
      LOG.debug("A socket did not close cleanly", e);
    }
  }

  @Override
  public void close() {
    stop.countDown();
    discard(server);
    Threads.awaitEnd(acceptor);
    connections.forEach(connection -> discard(connection.socket()));
  }
}
