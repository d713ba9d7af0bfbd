package org.tocsin.command.syslog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.command.syslog.Fixtures.config;
import static org.tocsin.command.syslog.Fixtures.saying;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Outcome;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;

class SyslogCommandTest extends CommandContract {
  private final ExecutorService background = Executors.newSingleThreadExecutor();
  private ServerSocket server;

  @BeforeEach
  void listen() throws IOException {
    server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
    background.shutdownNow();
  }

  @Override
  protected Scenario delivering() throws IOException {
    readOneConnection();
    return new Scenario(command(""), saying("hello"));
  }

  @Override
  protected Scenario unavailable() throws IOException {
    server.close();
    return new Scenario(command(""), saying("hello"));
  }

  @Override
  protected Scenario refusing() throws IOException {
    return new Scenario(command("too_long=reject"), saying("x".repeat(8000)));
  }

  @Override
  protected Optional<Scenario> hanging() throws IOException {
    return Optional.of(new Scenario(command(""), saying("hello")));
  }

  @Test
  void countsBytesAndCutsBetweenCharacters() throws Exception {
    Future<String> stream = readOneConnection();
    command("max_length=1024").send(saying("磁".repeat(1000)).build());
    String[] frame = stream.get().split(" ", 2);
    assertThat(frame[1]).endsWith("磁...");
    assertThat(frame[1].getBytes(UTF_8).length)
        .isEqualTo(Integer.parseInt(frame[0]))
        .isBetween(1022, 1024);
  }

  @Test
  void doesNotTakeAHangUpForDelivery() throws Exception {
    SyslogCommand command = command("");
    Future<Outcome> outcome = background.submit(() -> command.send(saying("hello").build()));
    server.accept().close();
    assertThat(outcome.get()).isInstanceOf(Outcome.Unknown.class);
  }

  @Test
  void finishesASendWhileItsSettingsChange() throws Exception {
    SyslogCommand command = command("");
    Future<Outcome> outcome = background.submit(() -> command.send(saying("hello").build()));
    try (Socket client = server.accept()) {
      command.configure(config("transport=pigeon"));
      assertThat(client.getInputStream()).asString(UTF_8).endsWith("hello");
    }
    assertThat(outcome.get()).isInstanceOf(Outcome.Delivered.class);
    assertThat(command.health()).map(Health::up).contains(false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "transport=ssl | transport: 'ssl' is not one of udp, tcp, tls",
        "port=syslog | port: 'syslog' is not a number from 1 to 65535",
        "host=a b | host: 'a b' is not a host name or address",
        "app_name=my app | app_name: 'my app' is not one word of at most 32 ASCII characters"
      })
  void namesABadSetting(String line, String error) throws IOException {
    SyslogCommand command = command(line);
    assertThat(command.health()).contains(new Health(false, error));
    assertThat(command.send(saying("hello").build())).isEqualTo(Outcome.retryLater(error));
  }

  private Future<String> readOneConnection() {
    Callable<String> reader =
        () -> {
          try (Socket client = server.accept()) {
            return new String(client.getInputStream().readAllBytes(), UTF_8);
          }
        };
    return background.submit(reader);
  }

  private SyslogCommand command(String line) throws IOException {
    return new SyslogCommand(
        config("host=127.0.0.1", "port=" + server.getLocalPort(), "transport=tcp", line));
  }
}
