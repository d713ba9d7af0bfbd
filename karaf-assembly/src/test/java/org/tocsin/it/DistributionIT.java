package org.tocsin.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ops4j.pax.tinybundles.TinyBundles;
import org.tocsin.it.Installation.Result;
import org.tocsin.it.probe.Probe;

/** One server, which has come up after its first boot was killed. */
@TestMethodOrder(OrderAnnotation.class)
class DistributionIT {
  private static final Duration LIMIT = Duration.ofSeconds(60);

  private static Installation tocsin;
  private static Operator operator;

  @BeforeAll
  static void start(@TempDir Path scratch) throws Exception {
    tocsin = new Installation(scratch);
    operator = new Operator(tocsin);
    Files.copy(
        TinyBundles.bundle()
            .addClass(Probe.class)
            .setHeader("Bundle-SymbolicName", "probe")
            .setHeader("Karaf-Commands", Probe.class.getPackageName())
            .build(TinyBundles.bndBuilder()),
        tocsin.file("deploy/probe.jar"));
    tocsin.launch();
    await()
        .pollInterval(Duration.ofMillis(10))
        .atMost(LIMIT)
        .until(() -> Files.exists(tocsin.file("data/cache/bundle20")));
    tocsin.kill();
    tocsin.start();
    await().atMost(LIMIT).until(() -> tocsin.tocsin("probe").exitCode() == 0);
  }

  @AfterAll
  static void stopsCleanlyAndIsThenReportedDown() throws Exception {
    try (Installation stopping = tocsin) {
      assertThat(stopping.stop()).isZero();
      assertThat(stopping.log().lines()).noneMatch(line -> line.contains("| ERROR |"));
      assertFails(stopping.tocsin("probe"), "no server is running");
    }
  }

  @Test
  void createsCredentialsForTheOwnerAloneAndNeverShowsThem() throws IOException {
    assertThat(mode("var")).isEqualTo("rwx------");
    assertThat(mode("var/admin.token")).isEqualTo("rw-------");
    assertThat(mode("var/host.key")).isEqualTo("rw-------");
    assertThat(tocsin.console()).contains(tocsin.file("var/admin.token").toString());
    assertThat(tocsin.console() + tocsin.log()).doesNotContain(tocsin.token());
  }

  @Test
  void refusesAWrongToken() throws Exception {
    assertFails(
        tocsin.run(Map.of("TOCSIN_TOKEN", "karaf"), tocsin.file("bin/tocsin"), "probe"),
        "refused the token");
  }

  @Test
  void theClientRefusesAnotherHostKey() throws Exception {
    Path file = tocsin.file("var/host.key.pub");
    String key = Files.readString(file);
    char[] other = key.toCharArray();
    other[100] = other[100] == 'A' ? 'B' : 'A';
    try {
      Files.writeString(file, new String(other));
      assertFails(tocsin.tocsin("probe"), "host key");
    } finally {
      Files.writeString(file, key);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void listensOnTwoLoopbackPortsAlone() throws IOException {
    assertThat(ListeningSockets.of(tocsin.pid()))
        .containsExactlyInAnyOrder(
            "127.0.0.1:" + tocsin.httpPort(), "127.0.0.1:" + tocsin.sshPort());
  }

  @Test
  void everyBundleIsActiveAndNoneWasRewiredAtBoot() throws Exception {
    await()
        .atMost(LIMIT)
        .untilAsserted(
            () -> {
              String bundles = karaf("bundle:list -t 2 -s --no-format");
              assertThat(bundles).contains("org.tocsin.server", "org.tocsin.command.mail");
              assertThat(bundles.lines().skip(1)).allMatch(line -> line.contains("Active"));
              assertThat(tocsin.log()).contains("No deployment change");
            });
  }

  @Test
  @Order(1)
  void aStartLeavesEtcAsItWas() throws IOException {
    Path built = Path.of(System.getProperty("tocsin.distribution"), "etc");
    try (Stream<Path> files = Files.list(tocsin.file("etc")).filter(Files::isRegularFile)) {
      assertThat(files)
          .allSatisfy(
              file -> assertThat(file).hasSameBinaryContentAs(built.resolve(file.getFileName())));
    }
  }

  @Test
  void aHalfCopiedCommandDisturbsNothingElse() throws Exception {
    Path jar = tocsin.file("deploy/org.tocsin.command.webhook.jar");
    await().atMost(LIMIT).until(() -> operator.starts(jar.getFileName().toString()) > 0);
    byte[] whole = Files.readAllBytes(jar);
    String services = karaf("service:list -a org.tocsin.access.Tokens");

    Files.write(jar, Arrays.copyOf(whole, whole.length / 2));
    await().atMost(LIMIT).until(() -> !karaf("bundle:list -s").contains("command.webhook"));
    Files.write(jar, whole);

    await().atMost(LIMIT).until(() -> operator.starts(jar.getFileName().toString()) > 1);
    assertThat(karaf("service:list -a org.tocsin.access.Tokens")).isEqualTo(services);
  }

  @Test
  void theExampleCommandDeliversOnceDeployed() throws Exception {
    try (Receiver gateway = new Receiver()) {
      Files.copy(Path.of(System.getProperty("tocsin.example")), tocsin.file("deploy/push.jar"));
      await().atMost(LIMIT).until(() -> tocsin.get("/api/v1/commands").body().contains("\"push\""));

      Result tried = tocsin.tocsin("try", "push", "url=" + gateway.url(), "message=hello");

      assertThat(tried.exitCode()).as(tried.toString()).isZero();
      assertThat(gateway.bodies()).containsExactly("hello");
    }
  }

  @Test
  void karafListsNoSecretThatIsSpeltOutInASetting() throws Exception {
    tocsin
        .settings("org.tocsin.command.mail", "username = listed-1", "password = sesame")
        .settings("org.tocsin.command.snmp-trap", "user = listed-2", "community = sesame");
    String listings =
        "config:list; service:list -a; scr:list; bundle:services -p org.tocsin.command.mail";
    await()
        .atMost(LIMIT)
        .untilAsserted(() -> assertThat(karaf("service:list -a")).contains("listed-1", "listed-2"));

    assertThat(karaf(listings)).contains("listed-1", "listed-2").doesNotContain("sesame");
    assertThat(karaf("scr:info org.tocsin.command.snmp-trap | cat"))
        .contains("listed-2")
        .doesNotContain("sesame");
    assertThat(tocsin.log()).doesNotContain("sesame");

    karaf("config:property-set -p org.tocsin.command.mail helo_name edited");
    assertThat(tocsin.file("etc/org.tocsin.command.mail.cfg"))
        .content()
        .contains("edited", "password = sesame");
  }

  @Test
  void aRelativePathStartsWhereTheCallerIs() throws Exception {
    Files.writeString(tocsin.file("../défini.yaml"), "{condition: {above: 90}}");
    Result created = tocsin.tocsin("create", "template", "nearby", "--file", "défini.yaml");
    assertThat(created.exitCode()).as(created.err()).isZero();
  }

  @Test
  void shipsWhatAModemAndATrapReceiverNeed(@TempDir Path folder) throws Exception {
    assertThat(tocsin.file("share/mibs/TOCSIN-MIB.txt")).isNotEmptyFile();
    assertThat(tocsin.file("share/udev/70-tocsin-modem.rules")).isNotEmptyFile();

    String emulator = tocsin.file("bin/modem-emulator").toString();
    String link = folder.resolve("modem").toString();
    Result run =
        tocsin.run(Map.of(), Path.of("/bin/sh"), "-c", "echo quit | \"$0\" \"$1\"", emulator, link);
    assertThat(run).isEqualTo(new Result(0, "Modem ready: device = " + link + "\n", ""));
  }

  @Test
  void eachArgumentArrivesAsItWasGiven() throws Exception {
    List<String> words =
        List.of(
            "",
            " a  b ",
            "it's",
            "\"q\"",
            "$HOME ${x} $(y) `z`",
            "a;b|c&d>e",
            "two\nlines",
            "\\n\\",
            "é磁盘🔔",
            "007",
            "1.10",
            "true",
            "null",
            "{a}",
            "[1 2]",
            "*",
            "@file",
            "#",
            "=",
            "-x");
    List<String> line = new ArrayList<>(List.of("probe"));
    line.addAll(words);

    assertThat(tocsin.tocsin(line.toArray(String[]::new)))
        .isEqualTo(
            new Result(0, words.stream().map(word -> "[" + word + "]\n").collect(joining()), ""));
  }

  @Test
  void aFailureIsOneLineOnStandardError() throws Exception {
    assertThat(tocsin.tocsin("probe", "--fail", "no such agent"))
        .isEqualTo(new Result(1, "", "tocsin: no such agent\n"));
    assertFails(tocsin.tocsin("prob"), "unknown command \"prob\"");
  }

  @Test
  void worksThroughASymbolicLinkAndPrintsNoColour(@TempDir Path bin) throws Exception {
    Path link = Files.createSymbolicLink(bin.resolve("t"), tocsin.file("bin/tocsin"));
    assertThat(tocsin.run(Map.of(), link, "probe", "--help").out())
        .contains("Prints each argument")
        .doesNotContain("\033");
  }

  @Test
  void refusesASecondServerInTheSameFolder() throws Exception {
    assertFails(tocsin.tocsin("server"), "already running");
  }

  @Test
  void refusesAPortInUse(@TempDir Path scratch) throws Exception {
    try (Installation second = new Installation(scratch)) {
      second.settings(
          "org.tocsin.listeners",
          "http_port = " + second.httpPort(),
          "ssh_port = " + tocsin.sshPort());
      assertFails(second.tocsin("server"), "SSH on 127.0.0.1:" + tocsin.sshPort());
    }
  }

  @Test
  void refusesAMissingOrUnsupportedJava(@TempDir Path jdk) throws Exception {
    Map<String, String> variables = Map.of("JAVA_HOME", jdk.toString());
    assertFails(tocsin.run(variables, tocsin.file("bin/tocsin"), "server"), "needs Java 17");

    Path java = Files.createDirectory(jdk.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"25.0.1\" 2025-10-21' >&2\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    assertFails(tocsin.run(variables, tocsin.file("bin/tocsin"), "server"), "is 25.0.1");
  }

  private static void assertFails(Result result, String reason) {
    assertThat(result.err()).startsWith("tocsin: ").contains(reason).hasLineCount(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.exitCode()).isNotZero();
  }

  private static String karaf(String line) throws Exception {
    Result result = tocsin.tocsin("probe", "--karaf", line);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return result.out();
  }

  private static String mode(String name) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(tocsin.file(name)));
  }
}
