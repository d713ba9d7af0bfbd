package org.tocsin.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.net.ssl.SSLException;

/** The agent's side of Tentacle, since Debian packages no client. */
public final class TentacleClient implements AutoCloseable {
  private static final String CLOSED = "(closed)";

  private final Socket socket;
  private final BufferedReader answers;

  /** Connects to a port on loopback. */
  public TentacleClient(int port) throws IOException {
    this(new Socket(InetAddress.getLoopbackAddress(), port));
  }

  /** Talks over a socket that is connected, and may be a TLS one. */
  public TentacleClient(Socket socket) throws IOException {
    this.socket = socket;
    socket.setSoTimeout(30_000);
    answers = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
  }

  /** Sends a command, and returns the answer or {@code (closed)}. */
  public String ask(String command) throws IOException {
    return exchange((command + "\n").getBytes(UTF_8));
  }

  /** Sends a file with SEND, and returns the last answer. */
  public String send(String name, byte[] content) throws IOException {
    return transfer("SEND", name, content);
  }

  /** Sends a file with ZSEND, and returns the last answer. */
  public String sendZipped(String name, byte[] content) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
    }
    return transfer("ZSEND", name, archive.toByteArray());
  }

  /** Announces a payload with a verb and, if the server agrees, sends it as it is. */
  public String transfer(String verb, String name, byte[] payload) throws IOException {
    String answer = ask(verb + " <" + name + "> SIZE " + payload.length);
    return answer.equals(verb + " OK") ? exchange(payload) : answer;
  }

  private String exchange(byte[] bytes) throws IOException {
    try {
      socket.getOutputStream().write(bytes);
      return requireNonNullElse(answers.readLine(), CLOSED);
    } catch (SocketException | SSLException reset) {
      return CLOSED;
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
