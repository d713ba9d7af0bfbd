package org.tocsin.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.it.Operator.eventually;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.hardware.emulator.Fault;
import org.tocsin.hardware.emulator.ModemEmulator;
import org.tocsin.hardware.emulator.PseudoTerminal;
import org.tocsin.hardware.emulator.SentSms;
import org.tocsin.peers.PeerProcess;

/** One server whose mail server is down, and whose modem is the emulator with a locked SIM. */
class SmsIT {
  private static final String ON_CALL = "+447700900123";
  private static final String STORM = "+447700900124";
  private static final String UPDATES = "+447700900125";
  private static final String BAD = "+447700900126";
  private static final String GOOD = "+447700900127";
  private static final String UNCONFIRMED = "+447700900128";
  private static final String DEFINITIONS =
      """
      actions:
        - {name: mail-ops, command: mail, fields: {to: ops@example.org}, patience: 1s, fallback: on-call}
        - {name: on-call, command: sms, fields: {to: "%s"}}
        - {name: storm, command: sms, fields: {to: "%s"}}
        - {name: updates, command: sms, fields: {to: "%s"}, rate_limit: none}
        - {name: pair, command: sms, fields: {to: "%s, %s"}}
        - {name: unconfirmed, command: sms, fields: {to: "%s"}, timeout: 2s, fallback: manager}
        - {name: manager, command: file, fields: {path: var/manager.log}}
      templates:
        - {name: escalating, condition: {above: 90}, max_alerts: 10}
        - {name: minor, condition: {above: 90}, priority: warning}
        - {name: major, condition: {above: 90}, priority: critical}
      alerts:
        - template: escalating
          agent: web-1
          module: cpu
          actions: [{action: mail-ops, from: 1, to: 1}, {action: manager, from: 2, to: 10}]
        - {template: minor, agent: rack, module: "m*", actions: [{action: storm}]}
        - {template: major, agent: rack, module: power, actions: [{action: storm}]}
        - {template: minor, agent: updated, module: "*", actions: [{action: updates}]}
        - {template: minor, agent: pair, module: "*", actions: [{action: pair}]}
        - {template: minor, agent: unconfirmed, module: "*", actions: [{action: unconfirmed}]}
      """;

  private static final ModemEmulator MODEM = new ModemEmulator();
  private static PseudoTerminal port;
  private static Installation tocsin;
  private static Operator operator;

  @BeforeAll
  static void start(@TempDir Path scratch) throws Exception {
    MODEM.requirePin("4711", Duration.ZERO);
    port = PseudoTerminal.open(MODEM, scratch.resolve("modem"));
    tocsin =
        new Installation(scratch)
            .definitions(DEFINITIONS.formatted(ON_CALL, STORM, UPDATES, BAD, GOOD, UNCONFIRMED))
            .settings("org.tocsin.command.sms", "device = " + port.link(), "pin = 4711")
            .settings(
                "org.tocsin.command.mail", "host = 127.0.0.1", "port = " + PeerProcess.freePort());
    operator = new Operator(tocsin);
    tocsin.start().awaitReady();
  }

  @AfterAll
  static void stop() throws Exception {
    tocsin.close();
    port.close();
  }

  @Test
  void anAlertFallsBackToAnSmsWhoseReplyStopsTheEscalation() throws Exception {
    operator.send("web-1", List.of("cpu"), 95);
    String alert = awaitText(ON_CALL, "web-1");
    operator.send("web-1", List.of("cpu"), 96);
    assertThat(operator.count("deliveries?action=manager&agent=web-1")).as("escalated").isOne();

    MODEM.receive(ON_CALL, Operator.acknowledgementOf(alert));
    assertThat(awaitText(ON_CALL, "Acknowledged")).contains("web-1");

    // A notification is stored before its sample is answered, so none can still be to come.
    operator.send("web-1", List.of("cpu"), 97);
    operator.send("web-1", List.of("cpu"), 98);
    assertThat(operator.count("deliveries?action=manager&agent=web-1"))
        .as("escalated no further")
        .isOne();
    assertThat(operator.count("alerts?agent=web-1&state=acknowledged")).isOne();
    eventually().until(() -> MODEM.stored() == 0);
  }

  @Test
  void aStormReachesThePhoneAsTheMostSevereFewAndADigest() throws Exception {
    List<String> modules = new ArrayList<>(Operator.modules(499));
    modules.add("power");
    operator.send("rack", modules, 99);
    eventually().until(() -> operator.count("deliveries?action=storm&state=delivered") == 500);

    List<String> texts = textsTo(STORM);
    assertThat(texts).hasSizeBetween(2, 6);
    assertThat(texts.get(0)).contains("power");
    int singles = texts.size() - 1;
    assertThat(texts.get(singles)).startsWith((500 - singles) + " alerts");
  }

  @Test
  void aBadNumberKeepsItsErrorAndHoldsUpNoOther() throws Exception {
    long before = submissions();
    AtomicLong whenSent = new AtomicLong();
    MODEM.onSent(sms -> whenSent.compareAndSet(0, sms.number().equals(GOOD) ? submissions() : 0));
    MODEM.failSendsTo(BAD, 500);

    operator.send("pair", List.of("cpu"), 99);

    awaitText(GOOD, "pair");
    assertThat(whenSent.get() - before).as("no retry came first").isLessThanOrEqualTo(2);
    eventually()
        .until(() -> tocsin.get("/api/v1/deliveries?agent=pair").body().contains("CMS error 500"));
    MODEM.repair();
    awaitText(BAD, "pair");
    assertThat(textsTo(GOOD)).hasSize(1);
  }

  @Test
  void anUnconfirmedSendIsMadeThreeTimesAndThenFallsBack() throws Exception {
    MODEM.inject(Fault.NO_ANSWER);
    try {
      operator.send("unconfirmed", List.of("cpu"), 99);

      eventually().until(() -> operator.count("deliveries?agent=unconfirmed&state=pending") == 0);
    } finally {
      MODEM.repair();
    }
    assertThat(textsTo(UNCONFIRMED)).hasSize(3);
    assertThat(tocsin.file("var/manager.log")).content().contains("unconfirmed");
  }

  @Test
  void sendsBeforeAndAfterEachOfFiveUpdates() throws Exception {
    for (int updates = 0; updates <= 5; updates++) {
      if (updates > 0) {
        operator.update("sms");
      }
      operator.send("updated", List.of("after-" + updates), 99);
      awaitText(UPDATES, "after-" + updates);
      eventually().until(() -> operator.count("deliveries?action=updates&state=pending") == 0);
    }
    assertThat(textsTo(UPDATES)).hasSize(6);
  }

  private static long submissions() {
    return MODEM.commands().stream().filter(command -> command.startsWith("AT+CMGS")).count();
  }

  private static String awaitText(String number, String part) {
    return eventually()
        .until(
            () -> textsTo(number).stream().filter(text -> text.contains(part)).findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  private static List<String> textsTo(String number) {
    return MODEM.sent().stream()
        .filter(sms -> sms.number().equals(number))
        .map(SentSms::text)
        .toList();
  }
}
