package org.tocsin.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.it.Operator.eventually;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.tocsin.it.Installation.Result;
import org.tocsin.peers.Prosody;

/** One server, and a real peer for each Command. {@link SmsIT} has the modem. */
@Tag("peers")
class ChannelsIT {
  private static final List<String> COMMANDS =
      List.of(
          "agent-control",
          "exec",
          "file",
          "jabber",
          "mail",
          "snmp-trap",
          "sound",
          "ssh",
          "syslog",
          "webhook",
          "xmessage");

  private static final Pattern CPU_SUBJECT = Pattern.compile("(?m)^Subject: .*(cpu \\w+ [0-9.]+)$");

  private static final String DEFINITIONS =
      """
      actions:
        - {name: agent-control, command: agent-control, fields: {order: START PROCESS _module_, target: 127.0.0.1}}
        - {name: exec, command: exec, fields: {run: "echo _module_ >> ../exec.log"}}
        - {name: file, command: file, fields: {path: "%s"}}
        - {name: jabber, command: jabber, fields: {to: oncall@localhost}}
        - {name: mail, command: mail, fields: {to: ops@example.org}}
        - {name: snmp-trap, command: snmp-trap, fields: {target: "%s"}}
        - {name: sound, command: sound}
        - {name: ssh, command: ssh, fields: {command: "echo _module_ >> ran", target: "%s"}}
        - {name: syslog, command: syslog}
        - {name: webhook, command: webhook, fields: {url: "%s"}}
        - {name: xmessage, command: xmessage}
      agents:
        - name: web-1
          modules: [{name: cpu, async: true, critical: {min: 90}}]
      templates:
        - {name: high, condition: {above: 90}}
        - name: cpu-high
          condition: critical
          recovery: true
          fields: {subject: cpu fired _data_, message: _modulegraphth_24h_}
          recovery_fields: {subject: cpu recovered _data_, message: over}
      alerts:
        - {template: cpu-high, agent: web-1, module: cpu, actions: [{action: mail}]}
      """;

  @TempDir private static Path scratch;
  private static Peers peers;
  private static Installation tocsin;
  private static Operator operator;

  @BeforeAll
  static void start() throws Exception {
    peers = new Peers(scratch);
    tocsin = new Installation(scratch);
    operator = new Operator(tocsin);
    peers.start();
    peers.configure(tocsin);
    StringBuilder yaml =
        new StringBuilder(
            DEFINITIONS.formatted(
                scratch.resolve("file.log"),
                peers.snmp.address(),
                peers.sshTarget(),
                peers.web.url()));
    for (String command : COMMANDS) {
      yaml.append(
          "  - {template: high, agent: %s, module: '*', actions: [{action: %<s}]}\n"
              .formatted(command));
    }
    tocsin.definitions(yaml.toString()).start().awaitReady();
  }

  @AfterAll
  static void stop() throws Exception {
    tocsin.close();
    peers.close();
  }

  @ParameterizedTest
  @FieldSource("COMMANDS")
  void deliversOnFirstBootAndAfterAnUpdate(String command) throws Exception {
    deliver(command, "first-boot", 1);
    operator.update(command);
    deliver(command, "after-update", 2);
  }

  private static void deliver(String command, String module, int nth) throws Exception {
    operator.send(command, List.of(module), 99);
    eventually()
        .untilAsserted(
            () ->
                assertThat(operator.count("deliveries?state=pending&agent=" + command))
                    .as(tocsin.get("/api/v1/deliveries?agent=" + command).body())
                    .isZero());
    assertThat(operator.count("deliveries?state=failed&agent=" + command)).isZero();
    eventually().untilAsserted(() -> assertArrived(command, module, nth));
  }

  private static void assertArrived(String command, String module, int nth) throws Exception {
    switch (command) {
      case "agent-control" -> assertThat(peers.nextOrder()).contains("START PROCESS " + module);
      case "exec", "file" -> assertThat(peers.read(command + ".log")).contains(module);
      case "jabber" -> assertThat(peers.onCall.heard()).anyMatch(m -> m.body().contains(module));
      case "mail" -> assertThat(peers.smtp.mails()).anyMatch(mail -> mail.contains(module));
      case "snmp-trap" -> assertThat(peers.snmp.notifications()).anyMatch(n -> n.contains(module));
      case "sound" -> assertThat(peers.read("played").split("WAVEfmt")).hasSize(nth + 1);
      case "ssh" -> assertThat(peers.read("ssh/ran")).contains(module);
      case "syslog" -> assertThat(peers.syslog.entries()).anyMatch(e -> e.text().contains(module));
      case "webhook" -> assertThat(peers.web.bodies()).anyMatch(body -> body.contains(module));
      case "xmessage" ->
          assertThat(peers.screen.windows()).filteredOn(w -> w.contains("Xmessage")).hasSize(nth);
      default -> throw new IllegalArgumentException(command);
    }
  }

  @Test
  void aJabberReplyAcknowledges() throws Exception {
    operator.send("jabber", List.of("answered"), 99);
    String alert = peers.onCall.await("answered").body();

    peers.onCall.say("chat", Prosody.ACCOUNT, Operator.acknowledgementOf(alert));

    peers.onCall.await("Acknowledged");
    assertThat(operator.count("alerts?agent=jabber&module=answered&state=acknowledged")).isOne();
  }

  @Test
  void aSeriesCausesTheMailsThatItsReplayNames() throws Exception {
    List<String> crossings = new ArrayList<>();
    Path series = Files.writeString(scratch.resolve("cpu.csv"), series(crossings));
    assertThat(crossings).hasSizeGreaterThan(5);

    String path = "/api/v1/samples?agent=web-1&module=cpu";
    assertThat(tocsin.post(path, "text/csv", Files.readString(series)).statusCode()).isEqualTo(200);
    eventually().until(() -> operator.count("deliveries?state=pending&agent=web-1") == 0);
    Result replay =
        tocsin.tocsin(
            "replay",
            "--config",
            tocsin.file("etc/tocsin").toString(),
            "--json",
            "--agent",
            "web-1",
            "--module",
            "cpu",
            "cpu.csv");

    List<String> mails = peers.smtp.mails();
    assertThat(CPU_SUBJECT.matcher(String.join("\n", mails)).results().map(found -> found.group(1)))
        .containsExactlyElementsOf(crossings);
    assertThat(Operator.objects(replay.out().lines().toList()))
        .as(replay.err())
        .extracting(line -> "cpu " + line.path("kind").asText() + " " + line.path("value"))
        .containsExactlyElementsOf(crossings);
    assertThat(mails)
        .filteredOn(mail -> mail.contains("cpu fired"))
        .allSatisfy(mail -> assertThat(mail).contains("cid:", "image/png", "iVBORw0KGgo"));
  }

  /** Returns 16 hours of load, each value different, and adds a subject for each crossing of 90. */
  private static String series(List<String> crossings) {
    Random random = new Random(7);
    StringBuilder csv = new StringBuilder("timestamp,value\n");
    Instant start = Instant.now().truncatedTo(ChronoUnit.MINUTES).minus(Duration.ofHours(17));
    boolean high = false;
    for (int i = 0; i < 192; i++) {
      boolean crosses = random.nextInt(16) == 0;
      high ^= crosses;
      String value = BigDecimal.valueOf((high ? 9001 : 2001) + 5 * i, 2).toString();
      csv.append(start.plus(Duration.ofMinutes(5L * i)) + "," + value + "\n");
      if (crosses) {
        crossings.add((high ? "cpu fired " : "cpu recovered ") + value);
      }
    }
    return csv.toString();
  }
}
