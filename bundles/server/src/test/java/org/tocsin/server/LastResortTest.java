package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;

class LastResortTest extends WatchFixture {
  private static final String ACTIONS =
      """
      last_resort: first
      actions:
        - {name: first, command: pager, fields: {to: ann}, fallback: second}
        - {name: second, command: pager, fields: {to: bob}}
      """;
  private static final String FIRED = "fired tocsin-self to ";
  private static final String RECOVERED = "recovered tocsin-self to ";

  @BeforeEach
  void setTheLastResort() throws IOException {
    define(ACTIONS);
    pass(5);
  }

  @Test
  void itIsToldOnceOfTheLossAndOnceOfItsEnd() {
    loseTheStore();
    pass(600);
    awaitPages(FIRED + "ann");
    regainTheStore();
    pass(600);
    awaitPages(FIRED + "ann", RECOVERED + "ann");
    assertThat(pager.delivered.get(0).field("message"))
        .matches("Tocsin on solo cannot alert since .+, because the store is unavailable.*");
    assertThat(pager.delivered.get(1).field("message")).contains("works again");
    assertThat(watch.faults()).isEmpty();
  }

  @Test
  void theRoundsAreQuickOnlyWhileTheServerFailsOrAMessageIsFresh() {
    assertThat(watch.guard()).isFalse();
    loseTheStore();
    assertThat(watch.guard()).isTrue();
    pass(60);
    regainTheStore();
    passUntil(() -> pager.pages().contains(RECOVERED + "ann"));
    assertThat(watch.guard()).isTrue();
    pass(300);
    assertThat(watch.guard()).isFalse();
  }

  @Test
  void itIsRetriedAndItsFallbackHearsBothMessages() {
    pager.behaviour =
        message ->
            message.field("to").equals("ann")
                ? Outcome.retryLater("busy")
                : Outcome.delivered("paged");
    loseTheStore();
    passUntil(() -> pager.pages().contains(FIRED + "bob"));
    regainTheStore();
    passUntil(() -> pager.pages().contains(RECOVERED + "bob"));
    pager.behaviour = Pager.WORKING;
    passUntil(() -> pager.pages().contains(RECOVERED + "ann"));
    assertThat(pager.pages())
        .containsExactly(FIRED + "bob", RECOVERED + "bob", FIRED + "ann", RECOVERED + "ann");
    assertThat(pager.tried.stream().map(Message::id).distinct()).hasSize(4);
  }

  @Test
  void aServerThatStartsWithoutItsStoreUsesTheFiles() throws IOException {
    write(ACTIONS.replace("ann", "cat"));
    startWithTheStoreDown();
    passUntil(() -> pager.pages().contains(FIRED + "cat"));
  }

  @Test
  void ifTheFilesAreWrongTooItUsesItsPrivateCopy() throws IOException {
    write("actions: [");
    startWithTheStoreDown();
    passUntil(() -> pager.pages().contains(FIRED + "ann"));
    assertThat(Files.getPosixFilePermissions(base.resolve("var/last-resort.json")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void aRestartThatEndsTheOutageStillSendsTheRecovery() {
    loseTheStore();
    passUntil(() -> !pager.pages().isEmpty());
    faults.down = false;
    restart();
    watchTheServer();
    pass(120);
    awaitPages(FIRED + "ann", RECOVERED + "ann");
    assertThat(base.resolve("var/last-resort-open.json")).doesNotExist();
  }

  @Test
  void anActionThatCannotWorkIsReportedBeforeItIsNeeded() throws IOException {
    define(
        """
        last_resort: first
        actions:
          - {name: first, command: audit, fallback: second}
          - {name: second, command: carrier-pigeon}
        """);
    pass(30);
    assertThat(watch.faults())
        .containsExactly(
            "last_resort: 'first' cannot be told: the Command 'audit' writes to the database",
            "last_resort: 'second' cannot be told: the Command 'carrier-pigeon' is not deployed");
  }

  private void startWithTheStoreDown() {
    stop();
    faults.down = true;
    start();
    watchTheServer();
  }
}
