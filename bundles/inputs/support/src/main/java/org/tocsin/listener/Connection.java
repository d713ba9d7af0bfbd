package org.tocsin.listener;

import java.net.Socket;
import java.time.Duration;

/**
 * A client's connection, with a deadline. Only a whole message moves the deadline, so a client that
 * trickles bytes, or never reads its answer, is cut off like a silent one.
 */
public final class Connection {
  private final Socket socket;
  private final long idleNanos;
  private volatile long deadline;
  private volatile boolean timed;

  Connection(Socket socket, Duration idle) {
    this.socket = socket;
    idleNanos = idle.toNanos();
    startClock();
  }

  public Socket socket() {
    return socket;
  }

  /** Returns the client's IP address. */
  public String peer() {
    return socket.getInetAddress().getHostAddress();
  }

  /** Gives the client the whole idle time for its next step. */
  public void startClock() {
    deadline = System.nanoTime() + idleNanos;
    timed = true;
  }

  /** Lifts the deadline while it is the client that waits. */
  public void stopClock() {
    timed = false;
  }

  boolean isOverdue() {
    return timed && System.nanoTime() - deadline > 0;
  }
}
