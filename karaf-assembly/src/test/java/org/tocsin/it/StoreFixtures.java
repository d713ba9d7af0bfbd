package org.tocsin.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.it.Operator.eventually;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.tocsin.it.Installation.Result;
import org.tocsin.peers.PostgresPeer;
import org.tocsin.store.Store;
import org.tocsin.store.jdbc.Dumps;
import org.tocsin.store.jdbc.JdbcStore;

/** Has the built distribution fill a database of each kind, for the store's VersionOneTest. */
public final class StoreFixtures {
  private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
  private static final String DEFINITIONS =
      """
      actions:
        - {name: note, command: notify, fields: {users: ann, subject: "_module_", message: "_data_"}}
        - {name: hook, command: webhook, fields: {url: "%s"}}
      groups: [{name: servers}]
      templates:
        - {name: high, condition: {above: 90}, recovery: true}
      alerts:
        - {template: high, agent: web, module: cpu, actions: [{action: note}]}
        - {template: high, agent: web, module: "disk*", actions: [{action: hook}]}
      """;
  private static final String AGENT_FILE =
      """
      <agent_data agent_name="db" interval="300" os_name="linux">
        <module><name>load</name><type>generic_data</type><data>1.5</data><min_critical>8</min_critical></module>
      </agent_data>
      """;

  private final Installation tocsin;
  private final Operator operator;

  private StoreFixtures(Installation tocsin) {
    this.tocsin = tocsin;
    operator = new Operator(tocsin);
  }

  /** Takes the folder to write to. */
  public static void main(String[] args) throws Exception {
    Path folder = Files.createDirectories(Path.of(args[0]));
    try (Installation tocsin = new Installation(Files.createTempDirectory("sqlite"))) {
      Path file = tocsin.file("var/tocsin.db");
      new StoreFixtures(tocsin).fill("jdbc:sqlite:" + file);
      assertThat(Path.of(file + "-wal")).doesNotExist();
      try (OutputStream out = packed(folder.resolve("sqlite.db.gz"))) {
        Files.copy(file, out);
      }
      try (OutputStream out = packed(folder.resolve("backup.dump.gz"))) {
        new Dumps("jdbc:sqlite:" + file).write(out);
      }
    }
    try (Installation tocsin = new Installation(Files.createTempDirectory("postgresql"));
        PostgresPeer postgres = PostgresPeer.start()) {
      String url = postgres.createDatabase();
      new StoreFixtures(tocsin).fill(url);
      String location = url.substring("jdbc:".length());
      Result dump = tocsin.run(Map.of(), Path.of("pg_dump"), "-Ox", "--inserts", location);
      assertThat(dump.exitCode()).as(dump.err()).isZero();
      // Lines for psql itself start with a backslash.
      Files.writeString(
          folder.resolve("postgresql.sql"), dump.out().replaceAll("(?m)^\\\\.*\n", ""));
    }
  }

  private void fill(String url) throws Exception {
    try (Receiver receiver = new Receiver()) {
      receiver.up(false);
      Files.delete(tocsin.file("etc/tocsin/example-host.xml"));
      Files.writeString(Files.createDirectory(tocsin.file("spool")).resolve("db.data"), AGENT_FILE);
      tocsin
          .environment("TOCSIN_DB_URL", url)
          .environment("TOCSIN_SERVER_NAME", "first")
          .settings("org.tocsin.input.pandora", "spool = spool")
          .definitions(DEFINITIONS.formatted(receiver.url()));

      tocsin.start().awaitReady();
      sendHistory(0, 50);
      eventually().until(() -> Files.notExists(tocsin.file("spool/db.data")));
      tocsin.stop();
      // A server would wait for hours to fold so little.
      try (Store store = new JdbcStore(url)) {
        eventually().ignoreExceptions().untilAsserted(store::claim);
        assertThat(store.history().fold(Long.MAX_VALUE)).isTrue();
      }

      tocsin.start().awaitReady();
      sendHistory(50, 60);
      operate();
      tocsin.stop();
    }
  }

  /** A minute apart: a number that needs all its bits, a round one, and a text. */
  private void sendHistory(int from, int to) throws Exception {
    String rows =
        IntStream.range(from, to)
            .mapToObj(
                i ->
                    "%1$s,ratio,%2$s\n%1$s,count,%3$d\n%1$s,log,é磁🔔 %3$d\n"
                        .formatted(START.plusSeconds(60L * i), i / 7.0, i))
            .collect(joining("", "time,module,value\n", ""));
    assertThat(tocsin.post("/api/v1/samples?agent=web", "text/csv", rows).body())
        .containsPattern("\"rejected\": ?0");
  }

  private void operate() throws Exception {
    run("send", "web", "disk1", "91");
    String id =
        Operator.objects(List.of(tocsin.get("/api/v1/deliveries").body()))
            .get(0)
            .at("/items/0/id")
            .asText();
    run("cancel", id);
    run("send", "web", "disk2", "92");
    run("send", "web", "cpu", "95.5");
    run("ack", "web", "cpu", "--reason", "on it");
    run("set", "quiet", "on", "web", "count");
    run("create", "template", "low", "condition={below: 5}");
    run("create-token", "ann", "operator", "--group", "servers", "--expires", "2099-01-01 00:00");
    run("send-event", "deployed", "--agent", "web", "--field", "release=7");
    eventually().until(() -> operator.count("deliveries?state=delivered") == 1);
  }

  private void run(String... words) throws Exception {
    Result result = tocsin.tocsin(words);
    assertThat(result.exitCode()).as(result.err()).isZero();
  }

  private static OutputStream packed(Path file) throws Exception {
    return new GZIPOutputStream(Files.newOutputStream(file));
  }
}
