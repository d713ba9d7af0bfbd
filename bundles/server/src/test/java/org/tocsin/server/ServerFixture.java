package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.access.User;
import org.tocsin.api.Value;
import org.tocsin.api.command.Command;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.server.dispatch.Channel;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.server.operations.DeliveryView;
import org.tocsin.server.operations.Operations;
import org.tocsin.server.service.IntakeService;
import org.tocsin.server.service.OperationsService;

/** A whole server on SQLite, in plain Java, with a {@link Pager} deployed. */
abstract class ServerFixture {
  static final String SITE =
      """
      actions:
        - {name: page, command: pager, fields: {to: ann, token: hunter2}}
      templates:
        - {name: high, condition: {above: 90}, recovery: true}
      alerts:
        - {template: high, agent: "*", module: cpu, actions: [{action: page}]}
      """;

  @TempDir Path base;
  final Faults faults = new Faults();
  final Pager pager = new Pager();
  Server server;
  Operations operations;
  Channel channel;

  @BeforeEach
  void startWithTheSite() throws IOException {
    write(SITE);
    start();
    awaitReady();
  }

  @AfterEach
  void stop() {
    server.stop();
  }

  String name() {
    return "solo";
  }

  String databaseUrl() {
    return "jdbc:sqlite:" + base.resolve("var/tocsin.db");
  }

  void start() {
    build();
    channel = deploy(pager);
    server.start();
  }

  void startWithoutCommands() {
    build();
    server.start();
  }

  private void build() {
    Duration day = Duration.ofDays(1);
    server =
        new Server(
            new Installation(name(), base, base.resolve("etc"), databaseUrl(), "1.0.0"),
            new Retention(day, day, day, day, day),
            InstantSource.system(),
            faults::open);
    operations = new OperationsService(server);
  }

  void restart() {
    stop();
    start();
    awaitReady();
  }

  /** Returns the operations of an administrator. */
  Operations as(String name) {
    return operations.as(User.administrator(name));
  }

  Channel deploy(Command command) {
    Channel added = new Channel(command, "test");
    server.channels().add(added, 0);
    return added;
  }

  void write(String yaml) throws IOException {
    Files.writeString(Files.createDirectories(base.resolve("etc")).resolve("site.yaml"), yaml);
  }

  void define(String yaml) throws IOException {
    write(yaml);
    as("ann").definitions().reload();
  }

  Receipt cpu(double value) throws UnavailableException {
    return accept(new Sample("web", "cpu", Value.of(value)));
  }

  Receipt accept(Sample sample) throws UnavailableException {
    return new IntakeService(server).accept(List.of(sample));
  }

  List<DeliveryView> deliveries() {
    return operations.deliveries().list(Deliveries.Filter.ALL, Paging.FIRST).items();
  }

  List<AlertView> alerts() {
    return operations.monitoring().alerts(Selection.ALL, Set.of(), Paging.FIRST).items();
  }

  /** Returns the audit log, oldest first, as in {@code ann create action 'x'}. */
  List<String> audit() {
    List<String> lines = new ArrayList<>();
    operations
        .logs()
        .audit(null, Paging.FIRST)
        .items()
        .forEach(
            entry -> lines.add(0, entry.user() + " " + entry.operation() + " " + entry.text()));
    return lines;
  }

  void awaitReady() {
    eventually(() -> assertThat(operations.notReady()).isEmpty());
  }

  /** Waits until the deliveries, newest first, are in these states. */
  void awaitStates(DeliveryView.State... states) {
    eventually(
        () -> assertThat(deliveries()).extracting(DeliveryView::state).containsExactly(states));
  }

  void awaitPages(String... pages) {
    eventually(() -> assertThat(pager.pages()).containsExactly(pages));
  }

  static void eventually(ThrowingRunnable check) {
    Awaitility.await()
        .atMost(Duration.ofSeconds(30))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(20))
        .untilAsserted(check);
  }
}
