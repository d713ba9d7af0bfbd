package org.tocsin.input.syslog;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.time.ZonedDateTime;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.tocsin.api.intake.LogLine;
import org.tocsin.listener.Connection;
import org.tocsin.listener.Conveyor;
import org.tocsin.listener.Counters;
import org.tocsin.listener.TcpListener;
import org.tocsin.listener.Texts;

/** Puts the messages of datagrams and connections on the conveyor. */
final class Receiver implements TcpListener.Handler {
  private static final int LINE_OVERHEAD = 300;
  private static final int FIELD_OVERHEAD = 150;

  private final Conveyor conveyor;
  private final Counters<Counter> counters;
  private final Supplier<ZonedDateTime> clock;
  private final Runnable countMessage;

  Receiver(Conveyor conveyor, Counters<Counter> counters, Supplier<ZonedDateTime> clock) {
    this.conveyor = conveyor;
    this.counters = counters;
    this.clock = clock;
    countMessage = () -> counters.add(Counter.MESSAGES, 1);
  }

  void datagram(byte[] message, InetSocketAddress sender) {
    take(message, sender.getAddress().getHostAddress(), conveyor::offer);
  }

  @Override
  public void serve(Connection connection) throws IOException {
    String peer = connection.peer();
    Frames frames =
        new Frames(
            connection.socket().getInputStream(),
            () -> counters.warn(Counter.TRUNCATED, peer + " sent a message that had to be cut"));
    try {
      for (byte[] frame = frames.next(); frame != null; frame = frames.next()) {
        connection.stopClock();
        take(frame, peer, conveyor::put);
        connection.startClock();
      }
    } catch (ProtocolException e) {
      counters.warn(Counter.BAD_FRAMES, peer + " " + e.getMessage());
    }
  }

  private void take(byte[] message, String peer, Predicate<Conveyor.Item> queue) {
    String text = withoutTerminator(Texts.decode(message));
    if (text.isEmpty()) {
      return;
    }
    MessageParser.Parsed parsed = MessageParser.parse(text, peer, clock.get());
    if (!parsed.understood()) {
      counters.warn(Counter.UNPARSED, peer + " sent a message that follows neither RFC");
    }
    LogLine line = parsed.line();
    int bytes = 2 * text.length() + LINE_OVERHEAD + FIELD_OVERHEAD * line.fields().size();
    if (!queue.test(new Conveyor.Item(line, bytes, countMessage))) {
      counters.warn(Counter.DROPPED, "the queue has no room for a message from " + peer);
    }
  }

  private static String withoutTerminator(String text) {
    int end = text.length();
    while (end > 0 && "\r\n\0".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }

  @Override
  public void refused(String reason) {
    counters.warn(Counter.REFUSED_CONNECTIONS, reason);
  }

  @Override
  public void timedOut(String reason) {
    counters.warn(Counter.IDLE_CONNECTIONS, reason);
  }
}
