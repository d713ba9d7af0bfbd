package org.tocsin.hardware.modem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimTest extends OnTheBench {
  @Test
  void entersARejectedPinOnceInAll() throws Exception {
    device.requirePin("1234", Duration.ZERO);
    bench.pin = "87654321";
    for (int round = 0; round < 3; round++) {
      assertThat(bench.send("hello").detail())
          .contains("did not accept")
          .doesNotContain("87654321");
      bench.run(100);
      assertThat(status().sim()).isEqualTo(SimState.PIN_REJECTED);
      device.powerCycle();
      bench.restart();
    }
    assertThat(bench.count("AT+CPIN=")).isOne();
    assertThat(Files.readString(bench.pinFile)).doesNotContain("87654321");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(bench.pinFile)))
        .isEqualTo("rw-------");

    bench.pin = "1234";
    assertThat(bench.send("hello")).isInstanceOf(SendResult.Sent.class);
    device.powerCycle();
    bench.pin = "87654321";
    bench.send("hello");
    assertThat(bench.count("AT+CPIN=")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"1234, READY, 2", "9999, PIN_REJECTED, 1"})
  void learnsFromTheSimWhatBecameOfAnUnansweredPin(String pin, SimState end, int entries)
      throws Exception {
    device.requirePin("1234", Duration.ZERO);
    bench.pin = pin;
    bench.rewrite = text -> bench.count("AT+CPIN=") > 0 ? "" : text;
    assertThat(bench.send("hello")).isEqualTo(new SendResult.NotSent("no answer to AT+CPIN"));
    bench.rewrite = text -> text;
    bench.restart();
    bench.run(1);
    device.powerCycle();
    bench.run(31);
    assertThat(status().sim()).isEqualTo(end);
    assertThat(bench.count("AT+CPIN=")).isEqualTo(entries);
  }

  @Test
  void entersNoPinThatItCouldNotRemember() throws Exception {
    device.requirePin("1234", Duration.ZERO);
    bench.pin = "1234";
    Files.createDirectory(bench.pinFile);
    assertThat(bench.send("hello").detail()).contains("cannot be kept");
    assertThat(bench.count("AT+CPIN=")).isZero();
  }

  @ParameterizedTest
  @CsvSource({"'', none is set", "12, not 4 to 8 digits", "1234\";+CFUN=0, not 4 to 8 digits"})
  void entersNoMalformedPin(String pin, String problem) throws Exception {
    device.requirePin("1234", Duration.ZERO);
    bench.pin = pin;
    assertThat(bench.send("hello").detail()).contains(problem);
    assertThat(bench.count("AT+CPIN=")).isZero();
  }

  @Test
  void leavesABlockedSimAlone() throws Exception {
    device.requirePin("1234", Duration.ZERO);
    device.write("AT+CPIN=1\r".repeat(3).getBytes(ISO_8859_1));
    bench.pin = "1234";
    assertThat(bench.send("hello").detail()).contains("SIM PUK");
    assertThat(bench.count("AT+CPIN=")).isEqualTo(3);
  }

  @Test
  void waitsForABusySimAndSendsOnce() throws Exception {
    device.requirePin("1234", Duration.ofSeconds(20));
    bench.pin = "1234";
    assertThat(bench.send("hello")).isInstanceOf(SendResult.Sent.class);
    assertThat(bench.texts()).containsExactly("hello");
    assertThat(bench.elapsed()).isBetween(Duration.ofSeconds(20), Duration.ofSeconds(22));
  }

  @Test
  void waitsForASimThatClaimsToBeReadyButIsBusy() throws Exception {
    device.failSends(314);
    bench.beforeWrite =
        text -> {
          if (bench.elapsed().toSeconds() >= 20) {
            device.repair();
          }
        };
    assertThat(bench.send("hello")).isInstanceOf(SendResult.Sent.class);
    assertThat(bench.texts()).containsExactly("hello");
  }

  @ParameterizedTest
  @CsvSource({"NO_SIM, SIM not inserted, MISSING, UNKNOWN", "DENIED, denies access, READY, DENIED"})
  void saysAtOnceWhyItCannotSend(String fault, String words, SimState sim, Registration network)
      throws Exception {
    inject(fault);
    assertThat(bench.send("hello")).isInstanceOf(SendResult.NotSent.class);
    assertThat(status().problem()).contains(words);
    assertThat(status())
        .extracting(ModemStatus::state, ModemStatus::sim, ModemStatus::registration)
        .containsExactly(ModemStatus.State.DOWN, sim, network);
    assertThat(bench.elapsed()).isLessThan(Duration.ofSeconds(1));
  }

  @Test
  void waitsForANetworkOnlyWhileItsLossIsRecent() throws Exception {
    inject("NO_NETWORK");
    bench.run(40);
    assertThat(status().state()).isEqualTo(ModemStatus.State.WAITING);
    bench.run(10);
    assertThat(status().state()).isEqualTo(ModemStatus.State.DOWN);
    Duration before = bench.elapsed();
    assertThat(bench.send("hello").detail()).contains("searching");
    assertThat(bench.elapsed()).isEqualTo(before);
    device.repair();
    bench.run(31);
    assertThat(status().state()).isEqualTo(ModemStatus.State.READY);
  }

  @ParameterizedTest
  @CsvSource({"'0,5', ROAMING", "'0,6', HOME", "'2,1,\"00C3\",\"A13F\",7', HOME", "'0,4', NONE"})
  void readsTheRegistration(String answer, Registration expected) throws Exception {
    bench.rewrite = text -> text.replace("+CREG: 0,1", "+CREG: 2,0005,0001\r\n+CREG: " + answer);
    bench.run(1);
    assertThat(status().registration()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"NO_PIN_OK, READY", "NO_PIN_OK CHATTER, READY", "NO_PIN_QUERY, UNKNOWN"})
  void worksWithAModemThatSaysLittleOfItsSim(String faults, SimState state) throws Exception {
    inject(faults);
    assertThat(bench.send("hello")).isInstanceOf(SendResult.Sent.class);
    device.receive(Bench.NUMBER, "thanks");
    bench.run(5);
    assertThat(bench.inbox).hasSize(1);
    assertThat(status().sim()).isEqualTo(state);
    assertThat(bench.openings).isOne();
  }

  @ParameterizedTest
  @CsvSource({"1234, READY", "9999, PIN_REJECTED"})
  void entersThePinOnceIntoAModemThatLeavesOutAnOk(String pin, SimState state) throws Exception {
    inject("NO_PIN_OK");
    device.requirePin("1234", Duration.ZERO);
    bench.pin = pin;
    bench.run(100);
    assertThat(status().sim()).isEqualTo(state);
    assertThat(bench.count("AT+CPIN=")).isOne();
  }

  @Test
  void isDownIfItCanNeitherAskAboutTheSimNorUseIt() throws Exception {
    inject("NO_PIN_QUERY NO_SIM");
    assertThat(bench.send("hello").detail()).contains("SIM not inserted");
    assertThat(status().state()).isEqualTo(ModemStatus.State.DOWN);
  }
}
