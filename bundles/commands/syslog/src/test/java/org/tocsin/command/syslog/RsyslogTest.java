package org.tocsin.command.syslog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.command.syslog.Fixtures.config;
import static org.tocsin.command.syslog.Fixtures.saying;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.peers.Rsyslog;

@Tag("peers")
class RsyslogTest {
  private static Rsyslog rsyslog;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    rsyslog = Rsyslog.start(folder);
  }

  @AfterAll
  static void stop() {
    rsyslog.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"udp", "tcp", "tls"})
  void deliversSeveralLinesOfUtf8AsOneRecord(String transport) throws IOException {
    String text = "Température élevée\n磁盘 over " + transport;
    Message message = saying(text).agent("web]\"1").build();
    assertThat(command(transport).send(message)).isInstanceOf(Outcome.Delivered.class);
    Rsyslog.Entry entry = rsyslog.await(text);
    assertThat(entry)
        .isEqualTo(
            new Rsyslog.Entry(transport, 1, "daemon.crit", "tocsin", entry.structuredData(), text));
    assertThat(entry.structuredData()).contains(message.id(), "agent=\"web\\]\\\"1\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"udp", "tcp", "tls"})
  void deliversTheBsdFormatFramedByNewlines(String transport) throws IOException {
    command(transport, "format=rfc3164", "framing=newline", "facility=local0")
        .send(saying("old\nstyle " + transport).build());
    String text = " old style " + transport;
    assertThat(rsyslog.await(text))
        .isEqualTo(new Rsyslog.Entry(transport, 0, "local0.crit", "tocsin", "-", text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"udp", "tcp"})
  void losesNothingAroundARestart(String transport) throws IOException {
    SyslogCommand command = command(transport);
    assertThat(command.send(saying("before").build())).isInstanceOf(Outcome.Delivered.class);
    rsyslog.close();
    Message message = saying("across a restart of " + transport).build();
    Outcome whileDown = command.send(message);
    rsyslog.restart();
    assertThat(whileDown).isInstanceOf(Outcome.RetryLater.class);
    assertThat(command.send(message)).isInstanceOf(Outcome.Delivered.class);
    assertThat(rsyslog.await(message.field("message")).input()).isEqualTo(transport);
  }

  @Test
  void refusesAnUnknownAuthority() throws IOException {
    Outcome outcome = command("tls", "ca_file=").send(saying("secret").build());
    assertThat(outcome).isInstanceOf(Outcome.RetryLater.class);
    assertThat(outcome.detail()).contains("certification path");
  }

  @Test
  void refusesACertificateForAnotherHost(@TempDir Path folder) throws Exception {
    String openssl =
        "openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=other";
    new ProcessBuilder(openssl.split(" ")).directory(folder.toFile()).start().waitFor();
    try (Rsyslog other = Rsyslog.start(folder)) {
      Outcome outcome =
          command("tls", "port=" + other.tlsPort(), "ca_file=" + other.certificate())
              .send(saying("secret").build());
      assertThat(outcome).isInstanceOf(Outcome.RetryLater.class);
      assertThat(outcome.detail()).contains("No subject alternative");
    }
  }

  private static SyslogCommand command(String transport, String... lines) throws IOException {
    return new SyslogCommand(
        config(
            "host=127.0.0.1",
            "port=" + (transport.equals("tls") ? rsyslog.tlsPort() : rsyslog.port()),
            "transport=" + transport,
            "ca_file=" + rsyslog.certificate(),
            String.join("\n", lines)));
  }
}
