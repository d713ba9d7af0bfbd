package org.tocsin.server.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.server.dispatch.Bench.BUSY;
import static org.tocsin.server.dispatch.Bench.HOUR;
import static org.tocsin.server.dispatch.Bench.MAIL;
import static org.tocsin.server.dispatch.Bench.MINUTE;
import static org.tocsin.server.dispatch.Bench.OK;
import static org.tocsin.server.dispatch.Bench.REFUSED;
import static org.tocsin.server.dispatch.Bench.SECOND;
import static org.tocsin.server.dispatch.Bench.SMS;
import static org.tocsin.server.dispatch.Bench.limited;
import static org.tocsin.server.dispatch.Bench.route;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tocsin.api.Priority;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.RateLimit;
import org.tocsin.core.message.Route;
import org.tocsin.store.Attempt;
import org.tocsin.store.Owed;
import org.tocsin.store.Progress;

class OutboxPropertyTest {
  private static final List<String> ADDRESS_LISTS = List.of("ann", "ann, bob", "bob, cat");

  @Property(seed = "7", tries = 300, shrinking = ShrinkingMode.OFF)
  void nothingIsLostOrOutOfOrder(@ForAll long seed) {
    Scenario scenario = new Scenario(seed);

    scenario.play();

    Bench bench = scenario.bench;
    assertThat(bench.outbox.size()).isZero();
    assertThat(bench.outbox.nextChange()).isEqualTo(Lane.NEVER);
    bench.stored.values().forEach(scenario::checkAccountedFor);
    Stream.of("ann", "bob", "cat", "phone").forEach(scenario::checkOrder);
  }

  /** Random decisions, answers and mishaps, and then calm until the outbox is empty. */
  private static final class Scenario {
    private final Bench bench = new Bench();
    private final Random random;
    private final List<String> decided = new ArrayList<>();
    private final Map<String, String> openProblems = new HashMap<>();
    private final Set<String> cancelled = new HashSet<>();

    private final Set<String> requeued = new HashSet<>();
    private Route[] routes;

    Scenario(long seed) {
      random = new Random(seed);
      routes = randomRoutes();
    }

    void play() {
      List<Outcome> answers =
          List.of(
              OK,
              OK,
              OK,
              BUSY,
              BUSY,
              REFUSED,
              Outcome.unknown("lost"),
              Outcome.retryLater("429", Duration.ofSeconds(90)));
      bench.answer = call -> pick(answers);
      bench.duration = call -> pick(List.of(10L, 10L, 4 * SECOND, 32 * SECOND));
      for (int i = 0; i < 80; i++) {
        step();
      }
      bench.answer = call -> OK;
      bench.storeIsDown = false;
      bench.deploy(MAIL);
      bench.deploy(SMS);
      bench.run(2 * HOUR);
    }

    private void step() {
      switch (random.nextInt(16)) {
        case 0 -> bench.undeploy(pick(List.of(MAIL, SMS)));
        case 1, 2 -> bench.deploy(pick(List.of(MAIL, SMS)));
        case 3 -> {
          // A crash while the store is down repeats what was sent meanwhile, which is allowed.
          bench.storeIsDown = false;
          bench.run(0);
          bench.restart();
        }
        case 4 -> {
          routes = randomRoutes();
          bench.redefine(routes);
        }
        case 5 -> bench.storeIsDown = !bench.storeIsDown;
        case 6 ->
            anyId()
                .ifPresent(
                    id -> {
                      cancelled.add(id);
                      bench.cancel(id);
                    });
        case 7 -> anyId().ifPresent(this::retry);
        case 8, 9, 10, 11 -> decide("web" + random.nextInt(3));
        default -> bench.run(pick(List.of(5L, SECOND, 20 * SECOND, 3 * MINUTE)));
      }
    }

    private void retry(String id) {
      boolean pending =
          bench.outbox.pending().anyMatch(notification -> notification.id().equals(id));
      if (!pending) {
        requeued.add(id);
      }
      bench.retry(id);
    }

    private void decide(String agent) {
      boolean recovers = openProblems.containsKey(agent) && random.nextBoolean();
      String problem =
          recovers
              ? openProblems.remove(agent)
              : openProblems.computeIfAbsent(agent, key -> "p" + decided.size());
      String id =
          bench.decide(
              agent,
              problem,
              recovers ? Message.Kind.RECOVERED : Message.Kind.FIRED,
              pick(List.of(Priority.values())),
              routes);
      decided.add(id);
    }

    void checkAccountedFor(Owed owed) {
      Notification notification = owed.notification();
      Map<String, Standing> standings = Standing.of(owed.attempts());
      assertThat(owed.progress()).isNotEqualTo(Progress.PENDING);
      assertThat(owed.attempts()).extracting(Attempt::number).isSorted().doesNotHaveDuplicates();
      if (owed.progress() == Progress.DELIVERED) {
        for (String to : new Draft(notification, MAIL).recipients()) {
          assertThat(bench.callsTo(to))
              .filteredOn(
                  call ->
                      call.arrived()
                          && call.content.stream()
                              .anyMatch(sent -> sent.id().equals(notification.id())))
              .hasSize(1);
        }
      } else {
        assertThat(standings.values()).anyMatch(Standing::isFailed);
        if (!cancelled.contains(notification.id())) {
          notification
              .fallback()
              .ifPresent(fallback -> assertThat(bench.stored).containsKey(fallback.id()));
        }
      }
      if (notification.standsInFor() != null
          && notification.decision().kind() == Message.Kind.FIRED
          && untouched(notification.decision())) {
        List<Owed> recoveries =
            bench.stored.values().stream()
                .filter(
                    other ->
                        other
                            .notification()
                            .decision()
                            .problem()
                            .equals(notification.decision().problem()))
                .filter(other -> other.notification().decision().kind() == Message.Kind.RECOVERED)
                .toList();
        assertThat(recoveries.size())
            .as("a recovery goes to the action and its fallback")
            .isIn(0, 2);
      }
    }

    /** Only what an operator has queued again may arrive after something newer. */
    void checkOrder(String to) {
      Map<String, Integer> newest = new HashMap<>();
      for (Bench.Call call : bench.callsTo(to)) {
        for (Notification sent : call.arrived() ? call.content : List.<Notification>of()) {
          int place = sent.decision().timesFired();
          if (!requeued.contains(sent.id()) && !requeued.contains(decided.get(place))) {
            assertThat(place)
                .as("%s to %s", sent.id(), to)
                .isGreaterThan(newest.getOrDefault(sent.decision().alert().agent(), -1));
            newest.put(sent.decision().alert().agent(), place);
          }
        }
      }
    }

    private boolean untouched(Decision decision) {
      return decided.stream()
          .filter(id -> cancelled.contains(id) || requeued.contains(id))
          .noneMatch(
              id ->
                  bench
                      .stored
                      .get(id)
                      .notification()
                      .decision()
                      .problem()
                      .equals(decision.problem()));
    }

    private Optional<String> anyId() {
      return Optional.of(List.copyOf(bench.stored.keySet()))
          .filter(ids -> !ids.isEmpty())
          .map(this::pick);
    }

    private Route[] randomRoutes() {
      RateLimit limit = pick(List.of(RateLimit.NONE, new RateLimit(2, Duration.ofMinutes(1))));
      return new Route[] {
        limited(route("mail", pick(ADDRESS_LISTS)), limit), route("sms", "phone")
      };
    }

    private <T> T pick(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}
