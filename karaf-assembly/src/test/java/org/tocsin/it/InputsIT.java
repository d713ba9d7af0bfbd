package org.tocsin.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.peers.PeerProcess;
import org.tocsin.peers.Prometheus;
import org.tocsin.peers.Senders;

/** Each kind of sender causes a delivered alert in the built distribution. */
@Tag("peers")
class InputsIT {
  private static final Duration LIMIT = Duration.ofSeconds(60);
  private static final String LINK_DOWN = ".1.3.6.1.6.3.1.1.5.3";
  private static final String DEFINITIONS =
      """
      actions:
        - name: module
          command: file
          fields: {path: alerts.log, message: "_agent_ _module_ is _data_"}
        - name: line
          command: file
          fields: {path: alerts.log, message: "_event_source_ wrote _event_description_"}
        - name: trap
          command: file
          fields: {path: alerts.log, message: "trap _snmp_f1_"}
      templates:
        - {name: is-critical, condition: critical, default_action: module}
        - {name: is-full, condition: {above: 90}, default_action: module}
      alerts:
        - {template: is-full, agent: "*", module: "disk{*}"}
        - {template: is-critical, agent: web, module: cpu}
      correlations:
        - name: errors
          rule: (log.text ~ "failed")
          max_alerts: 10
          actions: [{action: line}]
        - name: structured
          rule: (log.custom.disk@32473.name = "sdb" and log.severity = "major")
          actions: [{action: line}]
      traps:
        - {name: link-down, oid: ".1.3.6.1.6.3.1.1.5.3", max_alerts: 10, actions: [{action: trap}]}
      """;
  private static final String AGENT_FILE =
      """
      <agent_data agent_name='NAME' timestamp='AUTO'>
      <module><name>cpu</name><min_critical>91</min_critical><data>95</data>
        <alert_template>is-critical</alert_template></module>
      <log_module><source>NAME-backup</source><data>tape failed</data></log_module>
      </agent_data>
      """;

  private static Installation tocsin;
  private static Prometheus prometheus;
  private static int tentaclePort;
  private static Path certificate;
  private static int syslogPort;
  private static int trapPort;

  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path scratch, @TempDir Path prometheusFolder) throws IOException {
    tentaclePort = PeerProcess.freePort();
    syslogPort = PeerProcess.freePort();
    trapPort = PeerProcess.freePort();
    certificate = PeerProcess.certificate(scratch);
    tocsin =
        new Installation(scratch)
            .definitions(DEFINITIONS)
            .settings(
                "org.tocsin.input.pandora",
                "port = " + tentaclePort,
                "password = pässword",
                "cert_file = " + certificate,
                "key_file = " + certificate.resolveSibling("key.pem"),
                "spool = spool",
                "spol = misspelt")
            .settings(
                "org.tocsin.input.snmp-trap",
                "port = " + trapPort,
                "communities = c0mmunity",
                "user.alert.auth_password = authsecret",
                "user.alert.privacy_password = privsecret");
    Files.createDirectory(tocsin.file("spool"));
    tocsin.start().awaitReady();
    // This one is set while the server runs.
    tocsin.settings("org.tocsin.input.syslog", "port = " + syslogPort);
    prometheus = new Prometheus(prometheusFolder, tocsin.httpPort(), tocsin.token());
    prometheus.expose("disk{mount=\"/\"} 95\n");
    for (String input : List.of("pandora listens on TCP", "syslog listens", "snmp-trap listens")) {
      await().atMost(LIMIT).untilAsserted(() -> assertThat(tocsin.log()).contains(input));
    }
  }

  @AfterAll
  static void stopsWithoutAnErrorOrASecretInTheLog() throws Exception {
    try (Installation stopping = tocsin;
        Prometheus unused = prometheus) {
      assertThat(stopping.stop()).isZero();
      assertThat(stopping.log()).doesNotContain("| ERROR |", "c0mmunity", "authsecret");
    }
  }

  @Test
  void pandoraAgentOverTlsWithAPasswordBeyondAscii() throws IOException {
    String settings =
        """
        agent_name web
        server_pwd pässword
        server_ssl yes
        server_opts -t 30
        module_begin
        module_name cpu
        module_type generic_data
        module_exec echo 95
        module_min_critical 91
        module_end
        """;

    String log = Senders.pandoraAgent(folder, tentaclePort, certificate, settings);

    assertThat(log).doesNotContain("[error]");
    awaitAlerts("web cpu is 95");
  }

  @Test
  void aMisspeltKeyIsLogged() {
    await().atMost(LIMIT).until(() -> tocsin.log().contains("pandora.cfg: 'spol' is ignored"));
  }

  @Test
  void spool() throws IOException {
    Files.write(tocsin.file("spool/db.1772618400.data"), agentFile("db"));

    awaitAlerts("db cpu is 95", "db-backup wrote tape failed");
  }

  @Test
  void prometheus() {
    awaitAlerts(prometheus.instance() + " disk{job=\"node\",mount=\"/\"} is 95");
  }

  @Test
  void logger() throws IOException {
    Senders.logger(folder, syslogPort, "-d --rfc3164 -t cron 'job failed'");
    Senders.logger(
        folder,
        syslogPort,
        "-T --octet-count -t raid -p err --sd-id disk@32473 --sd-param 'name=\"sdb\"' gone");

    awaitAlerts("cron wrote job failed", "raid wrote gone");
  }

  @Test
  void rsyslog() throws IOException {
    try (PeerProcess unused =
        Senders.rsyslog(folder, "mx", syslogPort, "protocol=\"tcp\"", "relay failed")) {
      awaitAlerts("app wrote relay failed");
    }
  }

  @Test
  void snmp() throws IOException {
    String trap = " 127.0.0.1:" + trapPort + " 0 " + LINK_DOWN + " .1.3.6.1.2.1.2.2.1.2.1 s ";
    String user = "-u alert -l authPriv -a SHA-256 -A authsecret -x AES -X privsecret";

    assertThat(Senders.netSnmp(folder, "snmptrap -v2c -c c0mmunity" + trap + "eth0")).isTrue();
    assertThat(Senders.netSnmp(folder, "snmpinform -t 5 -v3 " + user + trap + "eth1")).isTrue();

    awaitAlerts("trap eth0", "trap eth1");
  }

  private static byte[] agentFile(String name) {
    return AGENT_FILE.replace("NAME", name).getBytes(UTF_8);
  }

  private static void awaitAlerts(String... lines) {
    await()
        .atMost(LIMIT)
        .untilAsserted(() -> assertThat(tocsin.file("alerts.log")).content().contains(lines));
  }
}
