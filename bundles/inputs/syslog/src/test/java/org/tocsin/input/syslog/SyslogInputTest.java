package org.tocsin.input.syslog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.util.converter.Converters;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Input;
import org.tocsin.api.intake.LogLine;
import org.tocsin.listener.Threads;
import org.tocsin.peers.PeerProcess;
import org.tocsin.peers.RecordingIntake;
import org.tocsin.peers.Senders;

class SyslogInputTest {
  private final RecordingIntake intake = new RecordingIntake();
  private final SyslogInput input =
      new SyslogInput(intake, () -> ZonedDateTime.now(ZoneOffset.UTC), config(Map.of()));
  private int port;

  @TempDir Path folder;

  @BeforeEach
  void listen() throws IOException {
    await().until(() -> input.report().state() == Input.State.OFF);
    port = PeerProcess.freePort();
    reconfigure(Map.of("port", port));
  }

  @AfterEach
  void close() {
    input.close();
  }

  @Tag("peers")
  @ParameterizedTest
  @ValueSource(
      strings = {"--rfc3164 -d", "--rfc3164 -T", "--rfc5424 -d", "--rfc5424 -T --octet-count"})
  void hearsLogger(String options) throws IOException {
    assertThat(Senders.logger(folder, port, options + " -t app --id=42 -p local3.warning 'é x'"))
        .isTrue();

    LogLine line = intake.await(LogLine.class, 1).get(0);
    assertThat(line)
        .extracting(LogLine::source, LogLine::severity, LogLine::text)
        .containsExactly("app", Priority.WARNING, "é x");
    assertThat(line.fields()).containsEntry("facility", "local3").containsEntry("procid", "42");
  }

  @Tag("peers")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "protocol=\"udp\"",
        "protocol=\"tcp\" template=\"RSYSLOG_ForwardFormat\"",
        "protocol=\"tcp\" TCP_Framing=\"octet-counted\" template=\"RSYSLOG_SyslogProtocol23Format\""
      })
  void hearsRsyslog(String options) throws IOException {
    try (PeerProcess rsyslog = Senders.rsyslog(folder, "web-1", port, options, "disk full")) {
      assertThat(intake.await(LogLine.class, 1).get(0))
          .as(rsyslog.output())
          .extracting(LogLine::agent, LogLine::source, LogLine::severity, LogLine::text)
          .containsExactly("web-1", "app", Priority.MAJOR, "disk full");
    }
  }

  @Test
  void holdsBackATcpSenderThroughAnOutageAndLosesNothing() {
    intake.available(false);
    byte[] flood = ("<13>app: " + "x".repeat(100) + "\n").repeat(50_000).getBytes(UTF_8);
    Threads.start("sender", () -> send(flood));
    await().until(() -> intake.refusals() > 1);

    intake.available(true);

    await().until(() -> RecordingIntake.count(input, "messages") == 50_000);
    assertThat(RecordingIntake.count(input, "dropped")).isZero();
  }

  @Test
  void closesAConnectionWithAnAbsurdCount() throws IOException {
    try (Socket socket = connect()) {
      socket.getOutputStream().write("99999999999 <13>x".getBytes(UTF_8));
      assertThat(socket.getInputStream().read()).isNegative();
    }
    assertThat(RecordingIntake.count(input, "bad_frames")).isOne();
  }

  @Test
  void limitsConnectionsAndIdleTime() throws IOException {
    port = PeerProcess.freePort();
    reconfigure(Map.of("port", port, "max_connections", 1, "idle_timeout", "1s"));

    try (Socket first = connect();
        Socket second = connect()) {
      assertThat(second.getInputStream().read()).isNegative();
      assertThat(first.getInputStream().read()).isNegative();
    }
    assertThat(RecordingIntake.count(input, "refused_connections")).isOne();
    assertThat(RecordingIntake.count(input, "idle_connections")).isOne();
  }

  @Test
  void saysWhyItIsDownAndKeepsTrying() throws IOException {
    input.configure(config(Map.of("port", "syslog")));
    await().until(() -> input.report().detail().startsWith("port: 'syslog' is not a number"));

    try (ServerSocket squatter = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      input.configure(config(Map.of("port", squatter.getLocalPort())));
      await().until(() -> input.report().detail().contains("cannot listen on TCP 127.0.0.1:"));
      assertThat(input.report().state()).isEqualTo(Input.State.DOWN);
    }
    await().until(() -> input.report().state() == Input.State.UP);
  }

  private void reconfigure(Map<String, Object> keys) {
    input.configure(config(keys));
    await().until(() -> input.report().detail().endsWith("and TCP 127.0.0.1:" + port));
  }

  private void send(byte[] bytes) {
    try (Socket socket = connect()) {
      socket.getOutputStream().write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Socket connect() throws IOException {
    return new Socket(InetAddress.getLoopbackAddress(), port);
  }

  private static SyslogConfig config(Map<String, Object> keys) {
    return Converters.standardConverter().convert(keys).to(SyslogConfig.class);
  }
}
