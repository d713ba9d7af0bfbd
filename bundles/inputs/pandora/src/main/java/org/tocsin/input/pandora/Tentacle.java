package org.tocsin.input.pandora;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.net.Socket;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.command.support.Failures;
import org.tocsin.core.text.Names;
import org.tocsin.listener.Connection;
import org.tocsin.listener.Counters;
import org.tocsin.listener.Room;
import org.tocsin.listener.TcpListener;
import org.tocsin.listener.Texts;

/** The server's side of the Tentacle protocol. It takes data files, and serves nothing. */
final class Tentacle implements TcpListener.Handler {
  private static final int MAX_LINE = 1024;

  /** Files up to this size need no share of memory, so stalled large ones cannot hold them up. */
  private static final int SMALL_FILE = 64 << 10;

  private static final Pattern SEND = Pattern.compile("(Z?SEND) <(.*)> SIZE (\\d{1,18})");
  private static final Pattern RECV = Pattern.compile("(Z?RECV) <.*>");
  private static final Pattern DATA_FILE = Pattern.compile("[^?\\[\\]/\\\\=+<>:;',*~]+\\.data");

  private final Optional<Password> password;
  private final Optional<Tls> tls;
  private final Inbox inbox;
  private final Counters<Counter> counters;
  private final Room transfers = new Room(4 * AgentFile.MAX_BYTES, Duration.ofSeconds(2));

  Tentacle(
      Optional<Password> password, Optional<Tls> tls, Inbox inbox, Counters<Counter> counters) {
    this.password = password;
    this.tls = tls;
    this.inbox = inbox;
    this.counters = counters;
  }

  @Override
  public void serve(Connection connection) throws IOException {
    try (Socket socket = secure(connection)) {
      new Session(connection, socket).run();
    } catch (ProtocolException e) {
      counters.warn(Counter.BAD_COMMANDS, connection.peer() + " " + e.getMessage());
    }
  }

  private Socket secure(Connection connection) throws IOException {
    connection.socket().setTcpNoDelay(true);
    try {
      return tls.isPresent() ? tls.get().secure(connection.socket()) : connection.socket();
    } catch (IOException e) {
      counters.warn(Counter.FAILED_HANDSHAKES, connection.peer() + ": " + Failures.describe(e));
      throw e;
    }
  }

  @Override
  public void refused(String reason) {
    counters.warn(Counter.REFUSED_CONNECTIONS, reason);
  }

  @Override
  public void timedOut(String reason) {
    counters.warn(Counter.IDLE_CONNECTIONS, reason);
  }

  /** One client's commands. A line that is not understood is never logged: it may be a secret. */
  private final class Session {
    private final Connection connection;
    private final InputStream in;
    private final OutputStream out;

    Session(Connection connection, Socket socket) throws IOException {
      this.connection = connection;
      in = new BufferedInputStream(socket.getInputStream());
      out = socket.getOutputStream();
    }

    void run() throws IOException {
      if (password.isPresent() && !logIn(password.get())) {
        return;
      }
      for (String command = readLine(); !command.equals("QUIT"); command = readLine()) {
        Matcher send = SEND.matcher(command);
        Matcher recv = RECV.matcher(command);
        if (send.matches()) {
          answer(send.group(1) + " " + receive(send.group(1), send.group(2), send.group(3)));
        } else if (recv.matches()) {
          answer(recv.group(1) + " ERR (file not found)");
        } else if (command.startsWith("PASS ")) {
          throw new ProtocolException("sent a password where none is expected");
        } else {
          throw new ProtocolException("sent an unknown command");
        }
      }
    }

    private boolean logIn(Password expected) throws IOException {
      String command = readLine();
      boolean shown = expected.isShownBy(command);
      if (shown) {
        answer("PASS OK");
      } else if (!command.equals("QUIT")) {
        counters.warn(Counter.UNAUTHORIZED, connection.peer() + " has no password, or a wrong one");
      }
      return shown;
    }

    /** Takes a file, and returns the last answer without its verb. */
    private String receive(String verb, String name, String announced) throws IOException {
      long size = Long.parseLong(announced);
      if (size == 0 || !DATA_FILE.matcher(name).matches()) {
        return refuse(
            Counter.REFUSED_FILES, name, "send a .data file with a plain name, not empty");
      }
      if (size > AgentFile.MAX_BYTES) {
        return refuse(Counter.TOO_LARGE, name, AgentFile.TOO_LARGE);
      }
      try (Room.Share unused = transfers.take(size > SMALL_FILE ? (int) size : 0)) {
        answer(verb + " OK");
        byte[] content = in.readNBytes((int) size);
        if (content.length < size) {
          return refuse(Counter.REFUSED_FILES, name, "the file was cut off");
        }
        connection.stopClock();
        store(new AgentFile(name, connection.peer(), content, verb.equals("ZSEND"), null));
        return "OK";
      } catch (UnavailableException e) {
        return refuse(Counter.UNAVAILABLE, name, Failures.describe(e));
      }
    }

    /** A bad file is confirmed too: an agent would resend it for ever, ahead of its newer ones. */
    private void store(AgentFile file) throws UnavailableException {
      try {
        inbox.take(file);
      } catch (BadFileException e) {
        inbox.setAside(file, e);
      }
    }

    private String refuse(Counter counter, String name, String reason) {
      counters.warn(counter, Names.quote(name) + " from " + connection.peer() + ": " + reason);
      return "ERR (" + Texts.oneLine(reason, MAX_LINE / 4) + ")";
    }

    /** Reads a command. The end of the stream reads as QUIT. */
    private String readLine() throws IOException {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int next = in.read(); next != '\n'; next = in.read()) {
        if (next < 0) {
          return "QUIT";
        }
        if (line.size() == MAX_LINE) {
          throw new ProtocolException("sent a command of over " + MAX_LINE + " bytes");
        }
        line.write(next);
      }
      return line.toString(UTF_8).stripTrailing();
    }

    private void answer(String line) throws IOException {
      connection.startClock();
      out.write((line + "\n").getBytes(UTF_8));
      out.flush();
    }
  }
}
