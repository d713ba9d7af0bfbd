package org.tocsin.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.example.collector.SimpleAgent;
import org.tocsin.peers.PeerProcess;

/** The tutorial's Collector and the stock ones, in the server and away from it. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CollectorsIT {
  private static final String TOKEN = "agents-token-of-some-length";
  private static final String ALWAYS_YELLOW =
      """
      <Yellow Limit="1" Interval="1">
        <Action><Execute>echo _agent_ >> var/yellow.log</Execute></Action>
      </Yellow>
      """;

  @TempDir static Path scratch;
  private static Installation server;

  @BeforeAll
  static void start() throws IOException {
    server = new Installation(scratch).environment("TOCSIN_TOKEN", TOKEN);
    place("etc/tocsin/near.xml", agent(4, "", ALWAYS_YELLOW));
    server.start().awaitReady();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  @Order(1)
  void runsTheTutorialsCollectorOnceItIsDeployedAndItsActionsEachTime() throws Exception {
    soon().until(() -> server.log().contains("no Collector named 'simple' is deployed"));

    Path jar =
        Path.of(SimpleAgent.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Files.move(Files.copy(jar, scratch.resolve("jar")), server.file("deploy/simple.jar"));

    awaitAnswer("modules?agent=simple-3-4", "blue foo", "333", "bytes", "red foo", "green foo");
    awaitAnswer("events?type=agent_alarm", "yellow foo");
    soon().until(() -> Files.readAllLines(server.file("var/yellow.log")).size() >= 3);
    assertThat(server.file("var/yellow.log")).content().startsWith("simple-3-4\n");
  }

  @Test
  @Order(2)
  void firesAComplexAlarmThatIsDroppedIntoDeploy() throws Exception {
    place("deploy/other.xml", "<beans><unfinished");
    place(
        "deploy/blue.xml",
        """
        <ComplexAlarm>
          <DataBase Name="trends" Host="localhost" Port="5432" User="u" Password="hunter2"/>
          <Source>3</Source><Agent>4</Agent><Number>1</Number>
          <Level><Error/></Level>
          <Action><File Path="var/blue.log">_agent_ is _alert_text_severity_</File></Action>
          <Equation>(superior(blue_foo, 300) AND inferior(red_foo, 5)) AND duration(1)</Equation>
        </ComplexAlarm>
        """);

    soon()
        .untilAsserted(
            () -> assertThat(server.file("var/blue.log")).hasContent("simple-3-4 is Critical"));
    assertThat(server.log())
        .contains("deploy/blue.xml:2: <DataBase> names 'trends'")
        .doesNotContain("hunter2", "other.xml", "ERROR");
  }

  @Test
  @Order(3)
  void measuresTheHostThroughAnUpdateOfItsBundle() throws Exception {
    String cpu = "history?agent=localhost&module=CPU";
    int before = soon().until(() -> times(cpu), found -> !found.isEmpty()).size();

    Files.setLastModifiedTime(
        server.file("deploy/org.tocsin.collector.host.jar"), FileTime.from(Instant.now()));

    // The example collects once a minute, so only a new start brings a sample this soon.
    soon().until(() -> times(cpu).size() > before);
    assertThat(server.log()).doesNotContain("localhost: cannot");
  }

  @Test
  @Order(4)
  void describesTheHostWithoutAFramework() throws Exception {
    Installation.Result result =
        server.tocsin("agent", "-d", server.file("etc/tocsin/example-host.xml").toString());

    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(result.out()).contains("Name=\"CPU System\" Type=\"Real\" Unit=\"%\"");
  }

  @Test
  @Order(5)
  void refusesAWrongTokenAndTooMuch() throws Exception {
    String path = "/api/v1/collections";
    assertThat(server.post(path, "text/plain", "\n".repeat(10_001)).statusCode()).isEqualTo(413);

    Process agent = remoteAgent(6, "wrong");
    try {
      soon().until(() -> agentLog().contains("the token is refused"));
    } finally {
      agent.destroyForcibly().waitFor();
    }
    assertThat(server.get("/api/v1/agents").body()).doesNotContain("simple-3-6");
  }

  @Test
  @Order(6)
  void losesNoSampleOfARemoteAgentThroughAnOutageAndARestartOfItsOwn() throws Exception {
    String history = "history?agent=simple-3-5&module=red+foo";
    Process agent = remoteAgent(5, TOKEN);
    try {
      Set<Instant> expected = soon().until(() -> times(history), found -> !found.isEmpty());
      server.kill();
      soon().until(() -> agentLog().contains("WARN simple-3-5: the server has taken nothing"));
      agent.destroyForcibly().waitFor();
      int beforeRestart = buffered().size();
      agent = remoteAgent(5, TOKEN);
      expected.addAll(soon().until(CollectorsIT::buffered, all -> all.size() > beforeRestart));

      server.start().awaitReady();

      soon().until(() -> agentLog().contains("the server is back"));
      assertThat(expected).hasSizeGreaterThan(3);
      assertThat(times(history)).containsAll(expected);
      assertThat(agentLog()).doesNotContain("dropped", "rejected", TOKEN);
    } finally {
      agent.destroyForcibly().waitFor();
    }
  }

  @Test
  @Order(7)
  @Tag("peers")
  void aRemoteAgentDeliversOverTlsOnlyToAServerThatItTrusts() throws Exception {
    Path certificate = PeerProcess.certificate(scratch);
    int port = PeerProcess.freePort();
    server.settings(
        "org.tocsin.listeners",
        "https_cert_file = " + certificate,
        "https_key_file = " + certificate.resolveSibling("key.pem"),
        "https_port = " + port);
    soon().until(() -> PeerProcess.accepts(port));
    String tls = "Port='" + port + "' TLS='true'";
    Process agent = remoteAgent(7, TOKEN, tls);
    try {
      soon().until(() -> agentLog().contains("certification path"));
      agent.destroyForcibly().waitFor();
      assertThat(server.get("/api/v1/agents").body()).doesNotContain("simple-3-7");

      agent = remoteAgent(7, TOKEN, tls + " CAFile='" + certificate + "'");

      awaitAnswer("modules?agent=simple-3-7", "red foo");
    } finally {
      agent.destroyForcibly().waitFor();
    }
  }

  private static String agent(int number, String future, String specific) {
    return """
    <?xml version="1.0" standalone="no"?>
    <!DOCTYPE Configuration SYSTEM "absent.dtd">
    <Configuration>
      <Generic>
        <AgentDescriptionFile>simpleagentdescription.xml</AgentDescriptionFile>
        <Source>3</Source>
        <Agent Number="%d" Version="1"/>
        <Time Between_Collections="1s" Before_Warn_If_Serveur_Not_Responding="2s"/>
        <DataFuture>%s</DataFuture>
      </Generic>
      <Specific>%s</Specific>
    </Configuration>
    """
        .formatted(number, future, specific);
  }

  private static Process remoteAgent(int number, String token) throws IOException {
    return remoteAgent(number, token, "Port='" + server.httpPort() + "'");
  }

  private static Process remoteAgent(int number, String token, String attributes)
      throws IOException {
    String send = "<Send Host='127.0.0.1' " + attributes + "/>";
    Path file = place("far.xml", agent(number, send, "<Yellow Limit='0' Interval='1'/>"));
    ProcessBuilder builder =
        new ProcessBuilder(server.file("bin/tocsin").toString(), "agent", file.toString())
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("agent.log").toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("TOCSIN_TOKEN", token);
    return builder.start();
  }

  private static String agentLog() throws IOException {
    return Files.readString(scratch.resolve("agent.log"));
  }

  /** Returns the times of the collections that wait on the remote agent's disk. */
  private static List<Instant> buffered() throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.list(server.file("var/agents/buffer-3-5"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".json")).toList()) {
        all.append(Files.readString(file));
      }
    }
    return matches("\"millis\":(\\d+)", all)
        .map(Long::parseLong)
        .map(Instant::ofEpochMilli)
        .toList();
  }

  private static Set<Instant> times(String query) throws IOException, InterruptedException {
    String body = server.get("/api/v1/" + query + "&limit=1000").body();
    return new TreeSet<>(matches("\"(2[-\\d]+T[:.\\d]+Z)\"", body).map(Instant::parse).toList());
  }

  private static Stream<String> matches(String pattern, CharSequence text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1));
  }

  private static void awaitAnswer(String query, String... words) {
    soon().untilAsserted(() -> assertThat(server.get("/api/v1/" + query).body()).contains(words));
  }

  private static Path place(String name, String text) throws IOException {
    Path draft = Files.writeString(scratch.resolve("draft"), text);
    return Files.move(draft, server.file(name), StandardCopyOption.ATOMIC_MOVE);
  }

  private static ConditionFactory soon() {
    return await().atMost(Duration.ofSeconds(30)).ignoreExceptionsInstanceOf(IOException.class);
  }
}
