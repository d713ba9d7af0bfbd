package org.tocsin.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tocsin.it.Operator.eventually;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelExec;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.channel.ChannelSubsystem;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.channel.exception.SshChannelOpenException;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.util.net.SshdSocketAddress;
import org.apache.sshd.server.forward.AcceptAllForwardingFilter;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.it.Installation.Result;
import org.tocsin.peers.PeerProcess;

/** One server, used over TLS and SSH with a token of each role. */
class AccessIT {
  private static final Duration LIMIT = Duration.ofSeconds(60);
  private static final List<String> ROLES =
      List.of("sender", "viewer", "operator", "administrator");

  private static final SshClient SSH = SshClient.setUpDefaultClient();
  private static final Map<String, String> TOKENS = new HashMap<>();
  private static final Map<String, ClientSession> SESSIONS = new HashMap<>();

  @TempDir static Path scratch;
  private static Installation tocsin;
  private static SelfSigned identity;
  private static int httpsPort;

  @BeforeAll
  static void start() throws Exception {
    tocsin = new Installation(scratch);
    identity = SelfSigned.make(scratch);
    httpsPort = PeerProcess.freePort();
    Files.writeString(tocsin.file("etc/certificate.pem"), identity.certificate());
    Files.writeString(tocsin.file("etc/key.pem"), identity.key());
    tocsin
        .settings(
            "org.tocsin.listeners",
            "https_cert_file = etc/certificate.pem",
            "https_key_file = etc/key.pem",
            "https_port = " + httpsPort)
        .definitions(
            """
            agents:
              - {name: web-1, group: web}
              - {name: db-1, group: db}
            """)
        .start()
        .awaitReady();
    SSH.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    SSH.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    SSH.setForwardingFilter(AcceptAllForwardingFilter.INSTANCE);
    SSH.start();
    for (String role : ROLES) {
      TOKENS.put(role, createToken("name=" + role + "&role=" + role));
    }
    for (String route : List.of("POST /api/v1/write x", "POST /api/v1/collections")) {
      eventually().ignoreExceptions().until(() -> https(tocsin.token(), route).statusCode() != 503);
    }
  }

  @AfterAll
  static void stop() throws Exception {
    SSH.stop();
    try (Installation stopping = tocsin) {
      assertThat(stopping.log() + stopping.console()).doesNotContain(TOKENS.values());
    }
  }

  @Test
  void everyRouteAnswersEveryRoleAsListed() throws Exception {
    assertThat(Permissions.ROUTES)
        .extracting(line -> line.request().replaceFirst("^(\\S+ [^? ]+).*", "$1"))
        .containsAll(describedRoutes());

    for (String role : ROLES) {
      for (Permissions.Line line : Permissions.ROUTES) {
        HttpResponse<String> answer = https(TOKENS.get(role), line.request());
        assertThat(answer.statusCode())
            .as("%s for the %s: %s", line, role, answer.body())
            .isIn(line.allows(role) ? List.of(200, 204, 400, 404, 409) : List.of(403));
      }
    }
  }

  @Test
  void everyCommandAnswersEveryRoleAsListed() throws Exception {
    Stream<String> offered = run("viewer", "help").out().lines();
    assertThat(Permissions.COMMANDS)
        .extracting(line -> line.request().replaceFirst(" .*", ""))
        .hasSameElementsAs(offered.map(row -> row.replaceFirst(" .*", "")).toList());

    for (String role : ROLES) {
      for (Permissions.Line line : Permissions.COMMANDS) {
        Result result = run(role, "tocsin:" + line.request());
        String said = result.out() + result.err();
        assertThat(said.contains("not allowed: "))
            .as("%s for the %s: %s", line, role, said)
            .isEqualTo(!line.allows(role));
        assertThat(said).doesNotContain("see --help", "unknown command", "Command not found");
      }
    }
  }

  @Test
  void anOperatorHasNothingOfKarafsShell() throws Exception {
    Path file = scratch.resolve("written");
    SshdSocketAddress ownPort = new SshdSocketAddress("127.0.0.1", tocsin.httpPort());
    try (ClientSession session = logIn(TOKENS.get("operator"))) {
      for (String line :
          List.of(
              "bundle:list",
              "shell:echo hello",
              "source etc/shell.init.script",
              "$.context bundles",
              "(new java.io.File " + file + ") createNewFile",
              "scp -t " + file,
              "whoami > " + file,
              "whoami ; bundle:list",
              "whoami | tac -f " + file)) {
        assertThat(run(session, line).err()).as(line).containsPattern("unknown command|too many");
      }
      assertThat(file).doesNotExist();

      SshdSocketAddress any = new SshdSocketAddress("127.0.0.1", 0);
      assertThatThrownBy(() -> session.createDirectTcpipChannel(any, ownPort).open().verify(LIMIT))
          .cause()
          .isInstanceOfSatisfying(
              SshChannelOpenException.class,
              e ->
                  assertThat(e.getReasonCode())
                      .isEqualTo(SshConstants.SSH_OPEN_ADMINISTRATIVELY_PROHIBITED));
      assertThatThrownBy(() -> session.startRemotePortForwarding(any, ownPort))
          .hasMessageContaining("denied");
      ChannelSubsystem sftp = session.createSubsystemChannel("sftp");
      sftp.open().verify(LIMIT);
      eventually().until(sftp::isClosed);
    }
  }

  @Test
  void thePromptCompletesAndShowsOnlyTheTokensGroups() throws Exception {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    try (ClientSession session = logIn(createToken("name=ann&role=operator&group=web"));
        ChannelShell shell = session.createShellChannel()) {
      shell.setOut(screen);
      shell.open().verify(LIMIT);
      eventually().until(() -> screen.toString(UTF_8).contains("ann@tocsin>"));

      // Ctrl-X Ctrl-E would open an editor.
      shell.getInvertedIn().write("\030\005agen\t\t\rset quiet default *\rexit\r".getBytes(UTF_8));
      shell.getInvertedIn().flush();

      assertThat(shell.waitFor(Set.of(ClientChannelEvent.CLOSED), LIMIT))
          .contains(ClientChannelEvent.CLOSED);
    }
    assertThat(screen.toString(UTF_8)).contains("STATUS", "for agent web-1").doesNotContain("db-1");
    assertThat(tocsin.get("/api/v1/audit?user=ann").body()).contains("for agent web-1");
  }

  @Test
  void binTocsinActsForTheTokenThatItIsGiven() throws Exception {
    Map<String, String> viewer = Map.of("TOCSIN_TOKEN", TOKENS.get("viewer"));

    assertThat(tocsin.run(viewer, tocsin.file("bin/tocsin"), "whoami", "--json"))
        .isEqualTo(new Result(0, "{\"name\":\"viewer\",\"role\":\"viewer\",\"groups\":[]}\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"viewer", "administrator"})
  void aRevocationEndsOpenSessions(String role) throws Exception {
    String token = createToken("name=leaver&role=" + role);
    try (ClientSession session = logIn(token)) {
      session.createShellChannel().open().verify(LIMIT);

      https(tocsin.token(), "DELETE /api/v1/token?name=leaver");

      assertThat(https(token, "GET /api/v1/whoami").statusCode()).isEqualTo(401);
      eventually().until(() -> !session.isOpen());
    }
    assertThatThrownBy(() -> logIn(token)).hasMessageContaining("authentication");
  }

  @Test
  void aRenewedCertificateIsServedOnceItsKeyIsThereToo() throws Exception {
    SelfSigned next = SelfSigned.make(scratch);

    Files.writeString(tocsin.file("etc/certificate.pem"), next.certificate());
    eventually()
        .until(() -> https(tocsin.token(), "GET /api/v1/inputs").body().contains("is not the key"));
    Files.writeString(tocsin.file("etc/key.pem"), next.key());

    identity = next;
    eventually().ignoreExceptions().until(() -> https("", "GET /health/ready").statusCode() == 200);
  }

  /** A test of the HTTP bundle holds the OpenAPI file to the router. */
  private static List<String> describedRoutes() throws Exception {
    List<String> routes = new ArrayList<>();
    String path = "";
    for (String line : https("", "GET /api/v1/openapi.yaml").body().lines().toList()) {
      if (line.startsWith("  /")) {
        path = line.strip().replace(":", "");
      } else if (line.matches(" {4}(get|post|put|patch|delete):")) {
        routes.add(line.strip().replace(":", " ").toUpperCase(Locale.ROOT) + path);
      }
    }
    assertThat(routes).contains("GET /api/v1/status");
    return routes;
  }

  private static String createToken(String query) throws Exception {
    String answer = tocsin.post("/api/v1/tokens?" + query, "text/plain", "").body();
    return new ObjectMapper().readTree(answer).required("token").asText();
  }

  /** Sends a line of the form {@code METHOD TARGET BODY}. */
  private static HttpResponse<String> https(String token, String line) throws Exception {
    String[] words = line.split(" ", 3);
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("https://127.0.0.1:" + httpsPort + words[1]))
            .timeout(LIMIT)
            .header("Authorization", "Bearer " + token)
            .method(words[0], BodyPublishers.ofString(words.length < 3 ? "" : words[2]))
            .build();
    return identity.client().send(request, BodyHandlers.ofString());
  }

  private static ClientSession logIn(String token) throws IOException {
    ClientSession session =
        SSH.connect("anyone", "127.0.0.1", tocsin.sshPort()).verify(LIMIT).getSession();
    session.addPasswordIdentity(token);
    session.auth().verify(LIMIT);
    return session;
  }

  /** Keeps a session for each role, except that Karaf ends its own with the command. */
  private static Result run(String role, String line) throws Exception {
    if (!SESSIONS.containsKey(role) || role.equals("administrator")) {
      SESSIONS.put(role, logIn(TOKENS.get(role)));
    }
    return run(SESSIONS.get(role), line);
  }

  private static Result run(ClientSession session, String line) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (ChannelExec channel = session.createExecChannel(line)) {
      channel.setOut(out);
      channel.setErr(err);
      channel.open().verify(LIMIT);
      eventually()
          .pollDelay(Duration.ZERO)
          .pollInterval(Duration.ofMillis(10))
          .until(() -> channel.isClosed() || feedWatch(line));
      return new Result(
          requireNonNullElse(channel.getExitStatus(), -1),
          out.toString(UTF_8),
          err.toString(UTF_8));
    }
  }

  /** Gives {@code watch} the event that it waits for, and returns false. */
  private static boolean feedWatch(String line) throws Exception {
    if (line.startsWith("tocsin:watch")) {
      tocsin.post(
          "/api/v1/events",
          "application/json",
          "{\"agent\": \"web-1\", \"module\": \"walked\", \"type\": \"alert_x\", \"text\": \"x\"}");
    }
    return false;
  }
}
