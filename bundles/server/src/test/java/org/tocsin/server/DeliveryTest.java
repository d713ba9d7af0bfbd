package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tocsin.server.operations.DeliveryView.State.DELIVERED;
import static org.tocsin.server.operations.DeliveryView.State.FAILED;
import static org.tocsin.server.operations.DeliveryView.State.WAITING;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Value;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.message.Draft;
import org.tocsin.server.operations.CommandView;
import org.tocsin.server.operations.DeliveryDetail;
import org.tocsin.server.operations.DeliveryView;
import org.tocsin.server.service.IntakeService;

class DeliveryTest extends ServerFixture {

  @Test
  void aMissingCommandsMessagesWaitVisibly() throws Exception {
    server.channels().remove(channel);
    cpu(95);

    assertThat(deliveries()).extracting(DeliveryView::state).containsExactly(WAITING);
    assertThat(operations.status().missingCommands()).contains("pager");
    assertThat(operations.deliveries().commands())
        .extracting(CommandView::name, CommandView::health, CommandView::pending)
        .contains(tuple("pager", CommandView.State.MISSING, 1));

    deploy(pager);
    awaitStates(DELIVERED);
  }

  @Test
  void aCommandThatThrowsIsTriedAgainAndItsSecretHidden() throws Exception {
    assertRetriedAfter(
        message -> {
          throw new IllegalStateException("bad token " + message.field("token"));
        },
        "IllegalStateException: bad token " + Draft.MASK);
  }

  @Test
  void aCommandThatThrowsAnErrorIsTriedAgain() throws Exception {
    assertRetriedAfter(
        message -> {
          throw new NoClassDefFoundError("a/Library");
        },
        "NoClassDefFoundError");
  }

  @Test
  void aCommandThatReturnsNullIsTriedAgain() throws Exception {
    assertRetriedAfter(message -> null, "gave no outcome");
  }

  @Test
  void aCommandThatHangsIsInterruptedAndTriedAgain() throws Exception {
    define(SITE.replace("command: pager", "command: pager, timeout: 1s"));
    AtomicBoolean ended = new AtomicBoolean();

    assertRetriedAfter(hanging(ended), "no answer within 1s");

    assertThat(ended).isTrue();
  }

  @Test
  void aCommandRemovedDuringASendLeavesTheMessageToItsSuccessor() throws Exception {
    AtomicBoolean ended = new AtomicBoolean();
    pager.behaviour = hanging(ended);
    cpu(95);
    eventually(() -> assertThat(pager.tried).hasSize(1));

    server.channels().remove(channel);
    eventually(() -> assertThat(ended).isTrue());
    Pager successor = new Pager();
    deploy(successor);

    awaitStates(DELIVERED);
    assertThat(successor.delivered)
        .extracting(Message::id)
        .containsExactly(pager.tried.get(0).id());
  }

  @Test
  void aFailedDeliveryIsListedAndRetriedForThoseWhoLackIt() throws Exception {
    define(SITE.replace("to: ann", "to: 'ann, bob'"));
    pager.behaviour =
        message ->
            message.field("to").equals("ann")
                ? Outcome.delivered("")
                : Outcome.rejected("550 who?");
    cpu(95);
    eventually(() -> assertThat(operations.status().failedDeliveries()).isOne());
    pager.behaviour = Pager.WORKING;
    restart();

    assertThat(deliveries())
        .extracting(DeliveryView::to, DeliveryView::state, DeliveryView::detail)
        .contains(tuple("bob", FAILED, "550 who?"));
    assertThat(as("cat").deliveries().retry(List.of(), false).queued()).isOne();

    awaitStates(DELIVERED, DELIVERED);
    assertThat(pager.pages()).containsExactly("fired web to ann", "fired web to bob");
    assertThat(audit()).anyMatch(line -> line.startsWith("cat retry"));
  }

  @Test
  void aCancelledFiringIsResentAfterItsRecoveryOnlyByForce() throws Exception {
    server.channels().remove(channel);
    cpu(95);
    List<String> id = List.of(deliveries().get(0).id().substring(0, 6));
    assertThat(as("cat").deliveries().cancel(id)).isOne();
    deploy(pager);
    cpu(5);
    awaitStates(DELIVERED, FAILED);

    assertThat(as("cat").deliveries().retry(id, false).skipped())
        .singleElement()
        .asString()
        .contains("must be forced");
    assertThat(as("cat").deliveries().retry(id, true).queued()).isOne();

    awaitPages("recovered web to ann", "fired web to ann");
  }

  @Test
  void theRecoveryFollowsTheFallbackAcrossARestart() throws Exception {
    define(
        SITE.replace(
            "  - {name: page,",
            "  - {name: boss, command: pager, fields: {to: bob}}\n  - {name: page, fallback: boss,"));
    pager.behaviour =
        message ->
            message.field("to").equals("ann") ? Outcome.rejected("no") : Outcome.delivered("");
    cpu(95);
    awaitStates(DELIVERED, FAILED);
    pager.behaviour = Pager.WORKING;
    restart();

    cpu(5);

    eventually(
        () ->
            assertThat(pager.pages())
                .containsExactlyInAnyOrder(
                    "fired web to bob", "recovered web to bob", "recovered web to ann"));
  }

  @Test
  void theExcessOverARateLimitArrivesAsADigest() throws Exception {
    define(SITE.replace("command: pager", "command: pager, rate_limit: {count: 1, per: 1s}"));

    new IntakeService(server)
        .accept(
            Stream.of("a", "b", "c").map(agent -> new Sample(agent, "cpu", Value.of(95))).toList());

    awaitStates(DELIVERED, DELIVERED, DELIVERED);
    assertThat(pager.delivered)
        .filteredOn(message -> message.kind() == Message.Kind.DIGEST)
        .singleElement()
        .satisfies(
            digest -> assertThat(digest.field("message")).contains("2 alerts", "b/cpu", "c/cpu"));
  }

  private void assertRetriedAfter(Command misbehaviour, String detail) throws UnavailableException {
    pager.behaviour =
        message -> pager.tried.size() == 1 ? misbehaviour.send(message) : Outcome.delivered("");
    cpu(95);

    awaitStates(DELIVERED);

    String id = deliveries().get(0).id();
    List<DeliveryDetail.AttemptView> attempts = operations.deliveries().show(id).attempts();
    assertThat(attempts)
        .extracting(DeliveryDetail.AttemptView::outcome)
        .containsExactly("unknown", "delivered");
    assertThat(attempts.get(0).detail()).contains(detail);
    assertThat(pager.tried).extracting(Message::id).containsExactly(id, id);
  }

  private static Command hanging(AtomicBoolean ended) {
    return message -> {
      try {
        new CountDownLatch(1).await();
        return Outcome.delivered("never");
      } finally {
        ended.set(true);
      }
    };
  }
}
