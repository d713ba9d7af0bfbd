package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.tocsin.server.ServerFixture.SITE;
import static org.tocsin.server.ServerFixture.eventually;
import static org.tocsin.server.operations.DeliveryView.State.DELIVERED;
import static org.tocsin.server.operations.ServerView.Role.ACTIVE;
import static org.tocsin.server.operations.ServerView.Role.STANDBY;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.access.Role;
import org.tocsin.access.User;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.peers.PostgresPeer;
import org.tocsin.server.dispatch.Outlet;
import org.tocsin.server.operations.ServerView;
import org.tocsin.server.service.AcknowledgementService;
import org.tocsin.server.service.OperationsService;
import org.tocsin.server.watch.Watch;
import org.tocsin.store.Attempt;
import org.tocsin.store.Progress;

/** Two whole servers on one PostgreSQL. Each has a pager, and {@code first} starts as active. */
@Tag("peers")
class FailoverTest {
  private static PostgresPeer postgres;

  private String url;
  private ServerFixture first;
  private ServerFixture second;

  @BeforeAll
  static void startPostgres() throws IOException {
    postgres = PostgresPeer.start();
  }

  @AfterAll
  static void stopPostgres() throws IOException {
    postgres.close();
  }

  @BeforeEach
  void startBoth(@TempDir Path folder) throws IOException {
    url = postgres.createDatabase();
    first = start("first", folder);
    first.awaitReady();
    second = start("second", folder);
    eventually(
        () ->
            assertThat(List.of(first, second))
                .allSatisfy(
                    each ->
                        assertThat(each.server.cluster().servers())
                            .extracting(ServerView::name, ServerView::role)
                            .containsExactly(tuple("first", ACTIVE), tuple("second", STANDBY))));
  }

  @AfterEach
  void stopBoth() {
    second.stop();
    first.stop();
  }

  @Test
  void aStandbysCommandDeliversInOrderWithRetriesAndDigests() throws Exception {
    first.server.channels().remove(first.channel);
    first.define(SITE.replace("command: pager", "command: pager, rate_limit: {count: 2, per: 2s}"));
    second.pager.behaviour =
        message ->
            second.pager.tried.size() == 1
                ? Outcome.retryLater("no credit for hunter2")
                : Outcome.delivered("paged");

    first.cpu(95);
    first.cpu(5);
    first.awaitStates(DELIVERED, DELIVERED);
    assertThat(second.pager.pages()).containsExactly("fired web to ann", "recovered web to ann");
    assertThat(first.server.store().outbox().all(Progress.DELIVERED).get(0).attempts())
        .extracting(Attempt::detail)
        .containsExactly("on second: no credit for ********", "on second: paged");

    for (int i = 0; i < 8; i++) {
      first.accept(new Sample("db" + i, "cpu", Value.of(95)));
    }
    eventually(
        () ->
            assertThat(second.pager.delivered)
                .filteredOn(message -> message.kind() == Message.Kind.DIGEST)
                .anySatisfy(digest -> assertThat(digest.field("message")).contains("db7")));
  }

  @Test
  void theActiveServersOwnCommandIsUsedUnlessItIsDown() throws Exception {
    first.cpu(95);
    first.awaitPages("fired web to ann");

    first.pager.health = Optional.of(new Health(false, "no modem has a device"));
    awaitProvider("test on second");
    first.cpu(5);
    second.awaitPages("recovered web to ann");

    second.stop();
    awaitProvider("test");
    assertThat(first.server.cluster().servers()).hasSize(1);
  }

  @Test
  void commandsThatAreAllDownTakeTurns() throws Exception {
    first.pager.behaviour = message -> Outcome.retryLater("not configured");
    second.pager.health = Optional.of(new Health(false, "the last attempt failed"));
    first.pager.health = second.pager.health;

    first.cpu(95);

    second.awaitPages("fired web to ann");
  }

  @Test
  void aSendThatAStandbyNeverFinishesIsRepeatedWithItsId() throws Exception {
    CountDownLatch end = new CountDownLatch(1);
    second.pager.behaviour =
        message -> {
          end.await();
          return Outcome.delivered("too late");
        };
    first.server.channels().remove(first.channel);
    awaitProvider("test on second");
    first.cpu(95);
    eventually(() -> assertThat(second.pager.tried).hasSize(1));

    second.stop();
    first.deploy(first.pager);

    first.awaitPages("fired web to ann");
    assertThat(first.pager.tried.get(0).id()).isEqualTo(second.pager.tried.get(0).id());
    end.countDown();
  }

  @Test
  void whatAStandbysCommandHearsTakesEffect() throws Exception {
    assertThatThrownBy(() -> second.cpu(95))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("standby");

    Intake relay = second.server.cluster().relay().orElseThrow();
    Receipt receipt =
        relay.accept(
            List.of(
                new Sample("web", "cpu", Value.of(95)),
                new Sample("web", "load", Value.of(Double.NaN))));
    relay.report(new Event("sms", Priority.WARNING, "the SIM is full", null));

    assertThat(receipt.rejections()).extracting(Receipt.Rejection::index).containsExactly(1);
    first.awaitPages("fired web to ann");
    String code = first.pager.delivered.get(0).acknowledgementCode().orElseThrow();
    Acknowledgements replies = new AcknowledgementService(second.server);
    assertThat(replies.notified(code, "pager")).containsExactly("ann");
    assertThat(replies.acknowledge("nothing", "pager:ann", "")).isEmpty();
    assertThat(replies.acknowledge(code, "pager:ann", "on it")).isPresent();
    assertThat(first.audit()).last().asString().startsWith("pager:ann acknowledge");
  }

  @Test
  void aTakeoverKeepsTheDefinitionsInForceUntilAReload() throws Exception {
    first.cpu(95);
    first.awaitStates(DELIVERED);
    second.write(SITE.replace("to: ann", "to: bob"));
    awaitDifference(first, "second");
    awaitDifference(second, "second");

    first.stop();
    second.awaitReady();
    second.cpu(5);
    second.awaitPages("recovered web to ann");
    eventually(() -> assertThat(second.server.cluster().servers()).hasSize(1));
    awaitDifference(second, "second");

    second.as("ann").definitions().reload();
    second.cpu(95);
    second.awaitPages("recovered web to ann", "fired web to bob");
    awaitDifference(second);
  }

  @Test
  void aServerThatIsCutOffLeavesItsQueueToItsSuccessor() throws Exception {
    CountDownLatch cutOff = new CountDownLatch(1);
    first.pager.behaviour =
        message -> {
          cutOff.await();
          return Outcome.delivered("paged");
        };
    first.cpu(95);
    first.cpu(5);
    eventually(() -> assertThat(first.pager.tried).hasSize(1));

    first.faults.down = true;
    endTheSessionWithTheLock();
    cutOff.countDown();
    second.awaitReady();
    second.awaitPages("fired web to ann", "recovered web to ann");
    second.awaitStates(DELIVERED, DELIVERED);

    // It comes back only when there is nobody left to tell it that it was replaced.
    second.stop();
    eventually(() -> assertThat(first.operations.notReady()).isPresent());
    first.faults.down = false;
    first.awaitReady();
    first.cpu(95);
    first.awaitStates(DELIVERED, DELIVERED, DELIVERED);
    assertThat(first.pager.pages()).containsExactly("fired web to ann", "fired web to ann");
  }

  @Test
  void aServerThatFindsItselfReplacedInterruptsItsSends() throws Exception {
    CountDownLatch interrupted = new CountDownLatch(1);
    first.pager.behaviour =
        message -> {
          try {
            new CountDownLatch(1).await();
          } finally {
            interrupted.countDown();
          }
          return Outcome.delivered("too late");
        };
    first.define(SITE.replace("command: pager", "command: pager, timeout: 10m"));
    first.cpu(95);
    eventually(() -> assertThat(first.pager.tried).hasSize(1));

    first.faults.down = true;
    endTheSessionWithTheLock();
    second.awaitPages("fired web to ann");
    first.faults.down = false;

    eventually(() -> assertThat(interrupted.getCount()).isZero());
  }

  @Test
  void aServerThatKeepsFailingMakesWayForTheStandby() throws Exception {
    first.cpu(95);
    first.awaitStates(DELIVERED);
    AtomicLong now = new AtomicLong(System.currentTimeMillis());
    Watch watch = new Watch(first.server, () -> Instant.ofEpochMilli(now.get()));

    // The fault is above the connection, which therefore keeps its lock.
    first.faults.full = true;
    assertThatThrownBy(() -> first.cpu(5)).isInstanceOf(UnavailableException.class);
    eventually(
        () -> {
          now.addAndGet(5_000);
          watch.guard();
          assertThat(second.operations.notReady()).isEmpty();
        });

    second.cpu(5);
    second.awaitPages("recovered web to ann");
    eventually(() -> assertThat(first.server.engine().isStandby()).isTrue());
  }

  @Test
  void aTokenThatAStandbyMakesAndRevokesHoldsOnTheActiveServer() {
    OperationsService active = new OperationsService(first.server);
    active.start();
    try {
      eventually(() -> assertThat(active.holderOf("unknown")).isEmpty());
      User bob = new User("bob", Role.VIEWER, Set.of("web"));

      String token = second.as("ann").credentials().createToken(bob, null).token();
      eventually(() -> assertThat(active.holderOf(token)).contains(bob));

      second.as("ann").credentials().revokeToken("bob");
      eventually(() -> assertThat(active.holderOf(token)).isEmpty());
    } finally {
      active.stop();
    }
  }

  private ServerFixture start(String name, Path folder) throws IOException {
    ServerFixture node =
        new ServerFixture() {
          @Override
          String name() {
            return name;
          }

          @Override
          String databaseUrl() {
            return url;
          }
        };
    node.base = folder.resolve(name);
    node.write(SITE);
    node.start();
    return node;
  }

  private void awaitProvider(String provider) {
    eventually(
        () ->
            assertThat(first.server.channels().outlet("pager"))
                .map(Outlet::provider)
                .contains(provider));
  }

  private static void awaitDifference(ServerFixture asked, String... names) {
    eventually(
        () ->
            assertThat(asked.server.cluster().servers())
                .filteredOn(ServerView::filesDiffer)
                .extracting(ServerView::name)
                .containsExactly(names));
  }

  private void endTheSessionWithTheLock() throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute(
          "SELECT pg_terminate_backend(pid) FROM pg_locks WHERE locktype = 'advisory' AND granted");
    }
  }
}
