package org.tocsin.command.sms;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.hardware.emulator.Fault;
import org.tocsin.hardware.emulator.ModemEmulator;
import org.tocsin.hardware.emulator.SentSms;

class SmsCommandTest extends OnTheRig {
  @Test
  void doesNothingWithoutADevice() throws Exception {
    rig.settings.clear();
    rig.start();
    assertThat(rig.send("hello")).isEqualTo(Outcome.retryLater(Modems.UNCONFIGURED));
    assertThat(rig.command.health()).hasValue(new Health(false, Modems.UNCONFIGURED));
    assertThat(threads()).isEmpty();
    assertThat(rig.openings).hasValue(0);
    assertThat(rig.folder.resolve("var")).doesNotExist();
  }

  @Test
  void endsItsThreadsWhenTheDeviceIsTakenOut() {
    rig.startReady();
    assertThat(threads()).hasSize(3);
    rig.command.configure(Map.of("devise", "/dev/x"));
    Rig.until(() -> threads().isEmpty());
    assertThat(rig.command.health().orElseThrow().detail()).contains("ignored", "devise");
  }

  @Test
  void keepsTheCodeInTheDefaultTextAndInACutOne() throws Exception {
    rig.start();
    Message message = Rig.message().build();
    String code = message.acknowledgementCode().orElseThrow();
    Message recovery = Rig.message().recovered().build();
    rig.command.send(message);
    rig.command.send(recovery);
    rig.send("500 alerts: 500 fired, 0 recovered.\n" + "Critical web-1/cpu;\n".repeat(50));
    rig.send("x".repeat(1000) + code);

    List<SentSms> sent = modem.sent();
    assertThat(sent.get(0).text()).isEqualTo(message.summary() + ". Reply: ack " + code);
    assertThat(sent.get(1).text()).isEqualTo(recovery.summary());
    assertThat(sent.get(2).text()).startsWith("500 alerts: 500 fired").endsWith(" [cut]");
    assertThat(sent.get(3).text()).endsWith("x [cut] Reply: ack " + code);
    assertThat(sent).extracting(SentSms::parts).containsExactly(1, 1, 3, 3);
  }

  @Test
  void rejectsWhatIsNoNumber() throws Exception {
    assertThat(rig.start().send(Rig.message().field("to", "ops").build()))
        .isEqualTo(Outcome.rejected("\"ops\" is not a phone number"));
  }

  @Test
  void sendsAfterEachOfFiveRestarts() throws Exception {
    for (int i = 0; i < 5; i++) {
      rig.start();
      assertThat(rig.send("hello")).isInstanceOf(Outcome.Delivered.class);
    }
    assertThat(threads()).hasSize(3);
  }

  @Test
  void newSettingsLeaveASendInFlightAlone() throws Exception {
    rig.startReady();
    modem.sendTime(Duration.ofMillis(500));
    FutureTask<Outcome> first = new FutureTask<>(() -> rig.send("first"));
    new Thread(first).start();
    Rig.until(() -> modem.commands().stream().anyMatch(line -> line.startsWith("AT+CMGS")));
    rig.settings.put("service_centre", "+12025550100");
    rig.command.configure(rig.settings);
    assertThat(first.get()).isInstanceOf(Outcome.Delivered.class);
    modem.sendTime(Duration.ZERO);
    rig.send("second");
    rig.command.configure(rig.settings);
    rig.send("third");
    assertThat(modem.sent())
        .extracting(SentSms::serviceCentre)
        .containsExactly("+447700900000", "+12025550100", "+12025550100");
    assertThat(rig.openings).hasValue(2);
  }

  @Test
  void failsOverAndComesBack() throws Exception {
    ModemEmulator backup = rig.plug("backup");
    rig.startReady();
    assertThat(rig.send("one").detail()).startsWith("main: the network took");
    modem.failSends(500);
    assertThat(rig.send("two").detail()).contains("CMS error 500", "backup: the network took");
    modem.repair();
    assertThat(rig.send("three").detail()).startsWith("backup:");
    rig.skip(Duration.ofMinutes(6));
    Rig.until(() -> rig.command.reports().stream().allMatch(ModemReport::ready));
    assertThat(rig.send("four").detail()).startsWith("main:");
    assertThat(backup.sent()).extracting(SentSms::text).containsExactly("two", "three");
  }

  @Test
  void triesAnotherModemAfterAnUnknownOutcome() throws Exception {
    ModemEmulator backup = rig.plug("backup");
    rig.startReady();
    modem.inject(Fault.NO_ANSWER);
    Message message = Rig.message().timeout(Duration.ofSeconds(2)).build();
    assertThat(rig.command.send(message)).isInstanceOf(Outcome.Unknown.class);
    assertThat(backup.sent()).isEmpty();
    assertThat(rig.send("again").detail()).startsWith("backup: the network took");
  }

  @Test
  void oneModemsBadSettingsLeaveTheOtherWorking() throws Exception {
    rig.plug("backup");
    rig.settings.put("speed", "fast");
    rig.start();
    assertThat(rig.send("hello")).isInstanceOf(Outcome.Delivered.class);
    Rig.until(() -> rig.server.modules().containsKey("tocsin-sms/main.up"));
    assertThat(rig.command.health())
        .contains(
            new Health(
                true, "main: speed: \"fast\" is not a number from 300 to 4000000; backup: ready"));
  }

  @Test
  void reportsTheModemAboveAllWhenItIsDead() throws Exception {
    rig.start();
    Rig.until(() -> !rig.server.samples.isEmpty());
    assertThat(rig.server.modules())
        .isEqualTo(
            Map.of(
                "tocsin-sms/modems_up", "1",
                "tocsin-sms/main.up", "1",
                "tocsin-sms/main.status", "ready",
                "tocsin-sms/main.sim", "ready",
                "tocsin-sms/main.registration", "home",
                "tocsin-sms/main.signal", "-73"));
    rig.unplug("main");
    Rig.until(() -> rig.server.modules().get("tocsin-sms/modems_up").equals("0"));
    assertThat(rig.server.modules())
        .containsEntry("tocsin-sms/main.up", "0")
        .containsEntry("tocsin-sms/main.sim", "unknown")
        .containsEntry("tocsin-sms/main.signal", "-120");
    assertThat(rig.command.health().orElseThrow().up()).isFalse();

    rig.skip(Duration.ofSeconds(30));
    Rig.until(() -> rig.server.modules().get("tocsin-sms/main.status").contains("does not exist"));
    int count = rig.server.samples.size();
    rig.skip(Duration.ofSeconds(61));
    Rig.until(() -> rig.server.samples.size() > count);
  }

  private static List<String> threads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("tocsin-sms-"))
        .toList();
  }
}
