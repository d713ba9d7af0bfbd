package org.tocsin.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.it.Operator.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.peers.PostgresPeer;

/** Whatever was accepted is delivered, once and in order, through a crash or a store's outage. */
class CrashIT {
  private static final List<String> MODULES = Operator.modules(25);
  private static final String DEFINITIONS =
      """
      actions:
        - {name: hook, command: webhook, fields: {url: "%s"}}
      templates:
        - {name: high, condition: {above: 90}, recovery: true, default_action: hook}
      alerts:
        - {template: high, agent: "*", module: "m*"}
      """;

  private Receiver receiver;
  private Installation tocsin;
  private Operator operator;

  @BeforeEach
  void install(@TempDir Path scratch) throws Exception {
    receiver = new Receiver();
    tocsin = new Installation(scratch).definitions(DEFINITIONS.formatted(receiver.url()));
    operator = new Operator(tocsin);
  }

  @AfterEach
  void stop() {
    tocsin.close();
    receiver.close();
  }

  @Test
  void onSqlite() throws Exception {
    killWithNotificationsOwed();
  }

  @Test
  @Tag("peers")
  void onPostgresqlWhichThenGoesDown() throws Exception {
    try (PostgresPeer postgres = PostgresPeer.start()) {
      tocsin.environment("TOCSIN_DB_URL", postgres.createDatabase());
      killWithNotificationsOwed();
      assertThat(tocsin.file("var/tocsin.db")).doesNotExist();

      postgres.stop();
      assertThat(operator.offer("outage", MODULES, 99).statusCode()).isEqualTo(503);
      assertThat(tocsin.get("/health/ready").statusCode()).isEqualTo(503);

      postgres.restart();
      tocsin.awaitReady();
      operator.send("outage", MODULES, 99);
      awaitDeliveries();
      assertHeard("outage", "fired");
      assertThat(tocsin.console() + tocsin.log()).doesNotContain(PostgresPeer.PASSWORD);
    }
  }

  private void killWithNotificationsOwed() throws Exception {
    tocsin.start().awaitReady();
    operator.send("old-ends", MODULES, 99);
    operator.send("old-lasts", MODULES, 99);
    awaitDeliveries();

    receiver.up(false);
    operator.send("new-ends", MODULES, 99);
    operator.send("new-lasts", MODULES, 99);
    operator.send("old-ends", MODULES, 1);
    operator.send("new-ends", MODULES, 1);
    tocsin.kill();

    tocsin.launch();
    // By now the receiver has refused whatever the killed server had on the wire.
    eventually().until(() -> tocsin.console().contains("admin.token"));
    receiver.up(true);
    tocsin.awaitReady();
    operator.send("old-lasts", MODULES, 99);
    operator.send("new-lasts", MODULES, 99);
    awaitDeliveries();

    assertHeard("old-ends", "fired", "recovered");
    assertHeard("new-ends", "fired", "recovered");
    assertHeard("old-lasts", "fired");
    assertHeard("new-lasts", "fired");
  }

  private void awaitDeliveries() {
    eventually().until(() -> operator.count("deliveries?state=pending") == 0);
  }

  private void assertHeard(String agent, String... kinds) throws Exception {
    List<JsonNode> heard = Operator.objects(receiver.bodies());
    for (String module : MODULES) {
      assertThat(heard)
          .filteredOn(message -> message.path("agent").asText().equals(agent))
          .filteredOn(message -> message.path("module").asText().equals(module))
          .extracting(message -> message.path("kind").asText())
          .as("%s %s", agent, module)
          .containsExactly(kinds);
    }
  }
}
