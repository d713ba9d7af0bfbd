package org.tocsin.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.it.Operator.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.hardware.emulator.ModemEmulator;
import org.tocsin.hardware.emulator.PseudoTerminal;
import org.tocsin.hardware.emulator.SentSms;
import org.tocsin.peers.PostgresPeer;

/** Two servers on one PostgreSQL, with the modem on the one that starts as the standby. */
@Tag("peers")
class FailoverIT {
  private static final String ON_CALL = "+447700900123";
  private static final List<String> MODULES = Operator.modules(25);
  private static final String DEFINITIONS =
      """
      actions:
        - {name: hook, command: webhook, fields: {url: "%s"}}
        - {name: on-call, command: sms, fields: {to: "%s"}}
      templates:
        - {name: high, condition: {above: 90}, recovery: true}
        - {name: lasting, condition: {above: 90}, min_alerts: 2}
      alerts:
        - {template: high, agent: core, module: cpu, actions: [{action: on-call}]}
        - {template: high, agent: queued, module: "m*", actions: [{action: hook}]}
        - {template: lasting, agent: counted, module: cpu, actions: [{action: hook}]}
      """;

  private final ModemEmulator modem = new ModemEmulator();

  @Test
  void theyShareAModemAndTakeOverFromAFreezeAndAKill(@TempDir Path scratch) throws Exception {
    try (PostgresPeer postgres = PostgresPeer.start();
        Receiver receiver = new Receiver();
        PseudoTerminal port = PseudoTerminal.open(modem, scratch.resolve("modem"));
        Installation first = new Installation(Files.createDirectory(scratch.resolve("first")));
        Installation second = new Installation(Files.createDirectory(scratch.resolve("second")))) {
      String url = postgres.createDatabase();
      first
          .definitions(DEFINITIONS.formatted(receiver.url(), ON_CALL))
          .environment("TOCSIN_DB_URL", url)
          .environment("TOCSIN_SERVER_NAME", "first")
          .start()
          .awaitReady();
      // It has no definitions of its own, which must not end alerting when it takes over.
      second
          .settings("org.tocsin.command.sms", "device = " + port.link())
          .environment("TOCSIN_DB_URL", url)
          .environment("TOCSIN_SERVER_NAME", "second")
          .start();

      useTheModemOfTheStandby(new Operator(first));
      assertThat(second.get("/health/ready").statusCode()).isEqualTo(503);
      assertThat(new Operator(second).offer("core", MODULES, 1).statusCode()).isEqualTo(503);
      eventually().until(() -> second.log().contains("files on second differ"));

      freeze(first, second, receiver);
      kill(second, first, receiver);
    }
  }

  private void useTheModemOfTheStandby(Operator active) throws Exception {
    active.send("core", List.of("cpu"), 95);
    modem.receive(ON_CALL, Operator.acknowledgementOf(awaitText("core")));

    assertThat(awaitText("Acknowledged")).contains("core");
    assertThat(active.count("alerts?agent=core&state=acknowledged")).isOne();
    eventually().until(() -> active.count("modules?agent=tocsin-sms") > 0);
  }

  private static void freeze(Installation active, Installation standby, Receiver receiver)
      throws Exception {
    receiver.up(false);
    new Operator(active).send("counted", List.of("cpu"), 95);
    new Operator(active).send("queued", MODULES, 95);
    new Operator(active).send("queued", MODULES, 5);

    active.signal("STOP");
    awaitTakeover("a freeze", standby);
    receiver.up(true);
    Operator operator = new Operator(standby);
    operator.send("counted", List.of("cpu"), 95);
    eventually().until(() -> operator.count("deliveries?state=pending") == 0);
    assertThat(receiver.bodies()).hasSize(2 * MODULES.size());

    active.signal("CONT");
    eventually().until(() -> active.log().contains("Another server has taken over"));
    assertThat(new Operator(active).offer("queued", MODULES, 95).statusCode()).isEqualTo(503);
    // Only the eight sends that a webhook's queue may have in flight can be doubled.
    assertThat(receiver.bodies()).hasSizeLessThanOrEqualTo(2 * MODULES.size() + 8);
  }

  private static void kill(Installation active, Installation standby, Receiver receiver)
      throws Exception {
    active.kill();
    awaitTakeover("a kill", standby);

    // The third value, of which each server has seen some.
    new Operator(standby).send("counted", List.of("cpu"), 95);
    eventually().until(() -> receiver.bodies().stream().anyMatch(body -> body.contains("counted")));
  }

  private static void awaitTakeover(String cause, Installation standby) {
    long start = System.nanoTime();
    standby.awaitReady();
    System.out.println(
        "Takeover after "
            + cause
            + ": "
            + Duration.ofNanos(System.nanoTime() - start).toMillis()
            + " ms");
  }

  private String awaitText(String part) {
    return eventually()
        .until(
            () ->
                modem.sent().stream()
                    .map(SentSms::text)
                    .filter(text -> text.contains(part))
                    .findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }
}
