package org.tocsin.command.syslog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Countdown;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.Trust;
import org.tocsin.command.support.Utf8;

/**
 * Sends one record over TCP or TLS, on a connection of its own.
 *
 * <p>Syslog has no acknowledgement, and a write to a kept connection succeeds even when the server
 * is gone. So each record is followed by the end of the stream: a server that then closes its own
 * side has read up to that end, and so has the record.
 */
final class StreamSender {
  /** How long a server that turns a client away may take to do so, besides the round trips. */
  private static final Duration HANG_UP_WAIT = Duration.ofMillis(20);

  private final SyslogSettings settings;
  private final Endpoint server;
  private final Countdown countdown;

  StreamSender(SyslogSettings settings, Countdown countdown) {
    this.settings = settings;
    this.server = settings.server();
    this.countdown = countdown;
  }

  Outcome send(String record) {
    boolean written = false;
    // A channel's socket gives up when the thread is interrupted.
    try (Socket plain = SocketChannel.open().socket()) {
      Duration roundTrip = connect(plain);
      Socket socket = settings.transport() == SyslogSettings.Transport.TLS ? secure(plain) : plain;
      written = true;
      socket.getOutputStream().write(frame(record).getBytes(UTF_8));
      checkStillOpen(socket, HANG_UP_WAIT.plus(roundTrip.multipliedBy(2)));
      socket.shutdownOutput();
      awaitClose(socket);
      return Outcome.delivered(server + " has read it");
    } catch (IOException e) {
      String detail = server + ": " + Failures.describe(e);
      return written ? Outcome.unknown(detail) : Outcome.retryLater(detail);
    }
  }

  private Duration connect(Socket socket) throws IOException {
    InetSocketAddress address = server.resolve();
    socket.setTcpNoDelay(true);
    long start = System.nanoTime();
    socket.connect(address, countdown.millisLeft());
    return Duration.ofNanos(System.nanoTime() - start);
  }

  private Socket secure(Socket plain) throws IOException {
    SSLSocket socket =
        (SSLSocket)
            Trust.of(settings.caFile())
                .context()
                .getSocketFactory()
                .createSocket(plain, server.host(), server.port(), true);
    SSLParameters parameters = socket.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    socket.setSSLParameters(parameters);
    socket.setSoTimeout(countdown.millisLeft());
    socket.startHandshake();
    return socket;
  }

  private String frame(String record) {
    return switch (settings.framing()) {
      case OCTET_COUNTING -> Utf8.length(record) + " " + record;
      case NEWLINE -> record + "\n";
    };
  }

  /** A close that comes before our own is a refusal, and must not pass for the confirmation. */
  private void checkStillOpen(Socket socket, Duration wait) throws IOException {
    socket.setSoTimeout((int) Math.min(wait.toMillis(), countdown.millisLeft()));
    if (endsInTime(socket)) {
      throw new EOFException("the server closed the connection first");
    }
  }

  private void awaitClose(Socket socket) throws IOException {
    socket.setSoTimeout(countdown.millisLeft());
    if (!endsInTime(socket)) {
      throw new SocketTimeoutException("the server did not read the record in time");
    }
  }

  private static boolean endsInTime(Socket socket) throws IOException {
    try {
      if (socket.getInputStream().read() >= 0) {
        throw new IOException("it sent an answer, which a syslog server does not");
      }
      return true;
    } catch (SocketTimeoutException stillOpen) {
      return false;
    }
  }
}
