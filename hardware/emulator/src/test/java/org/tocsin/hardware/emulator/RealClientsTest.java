package org.tocsin.hardware.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two unrelated programs talk to the emulator, so it is no mirror of Tocsin's own driver. */
@Tag("peers")
@Execution(ExecutionMode.CONCURRENT)
class RealClientsTest {
  private static final String NUMBER = "+447700900123";

  @TempDir Path folder;
  private final ModemEmulator modem = new ModemEmulator();
  private PseudoTerminal terminal;

  @BeforeEach
  void plugIn() throws IOException {
    terminal = PseudoTerminal.open(modem, folder.resolve("modem"));
    Files.writeString(
        folder.resolve("gammurc"), "[gammu]\nconnection = at\ndevice = " + terminal.link() + "\n");
    // gnokii cuts a long path short, so it gets the device itself.
    Files.writeString(
        folder.resolve("gnokiirc"),
        "[global]\nmodel = AT\nconnection = serial\nuse_locking = no\nport = "
            + terminal.device()
            + "\n");
  }

  @AfterEach
  void unplug() throws IOException {
    terminal.close();
  }

  @ParameterizedTest
  @CsvSource({"'Disk {db1} at 97% costs 5€ @ £ü; ', 6", "'Диск полон 🔥 ', 8"})
  void gammuSendsAMultipartText(String phrase, int repeats) throws Exception {
    String text = phrase.repeat(repeats) + "end";
    assertThat(
            run(
                text,
                "gammu -c gammurc sendsms TEXT " + NUMBER + " -autolen 1000 -text \"$(cat)\""))
        .isZero();
    assertThat(modem.sent()).containsExactly(new SentSms(NUMBER, text, 2, "+447700900000"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"CPU 97% on web-3 [5€]", "Диск полон"})
  void gnokiiSends(String text) throws Exception {
    assertThat(run(text, "gnokii --config gnokiirc --sendsms " + NUMBER)).isZero();
    assertThat(modem.sent()).containsExactly(new SentSms(NUMBER, text, 1, "+447700900000"));
  }

  @Test
  void gnokiiSeesAnInjectedError() throws Exception {
    modem.failSends(500);
    assertThat(run("hello", "gnokii --config gnokiirc --sendsms " + NUMBER)).isNotZero();
    assertThat(modem.commands()).anyMatch(command -> command.startsWith("AT+CMGS="));
    assertThat(modem.sent()).isEmpty();
  }

  private int run(String input, String command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", "exec " + command)
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
            .redirectErrorStream(true);
    builder.environment().putAll(Map.of("HOME", folder.toString(), "LC_ALL", "C.UTF-8"));
    Process client = builder.start();
    try {
      assertThat(client.waitFor(60, TimeUnit.SECONDS)).as(command + " ends").isTrue();
      client.getInputStream().transferTo(System.out);
      return client.exitValue();
    } finally {
      client.destroyForcibly();
    }
  }
}
