package org.tocsin.server.dispatch;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tocsin.api.Priority;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Fields;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Problem;
import org.tocsin.core.message.RateLimit;
import org.tocsin.core.message.Route;
import org.tocsin.core.message.Wording;
import org.tocsin.core.text.Names;
import org.tocsin.store.Attempt;
import org.tocsin.store.Owed;
import org.tocsin.store.Progress;

/** An outbox on a virtual clock, with a store in memory and Commands whose answers are scripted. */
final class Bench {
  static final long SECOND = 1_000;
  static final long MINUTE = 60 * SECOND;
  static final long HOUR = 60 * MINUTE;
  static final Outcome OK = Outcome.delivered("ok");
  static final Outcome BUSY = Outcome.retryLater("busy");
  static final Outcome REFUSED = Outcome.rejected("refused");
  static final CommandSpec MAIL = CommandSpec.declaredBy(Mail.class);
  static final CommandSpec SMS = CommandSpec.declaredBy(Sms.class);

  /** Every send that was started, in order. */
  final List<Call> calls = new ArrayList<>();

  final Map<String, Owed> stored = new LinkedHashMap<>();
  Function<Call, Outcome> answer = call -> OK;
  Function<Call, Long> duration = call -> 10L;
  boolean storeIsDown;
  long now;
  int turns;
  Outbox outbox;

  private final Queue<Flight> flights = new PriorityQueue<>(Comparator.comparingLong(Flight::end));
  private final Map<String, CommandSpec> deployed = new HashMap<>(Map.of("mail", MAIL, "sms", SMS));
  private final Set<Handover> handovers = new HashSet<>();
  private UnaryOperator<Notification> rerouting = UnaryOperator.identity();
  private Worklog worklog;
  private int decisions;

  Bench() {
    restart();
  }

  /** Returns the route of an action that has its Command's name. */
  static Route route(String command, String to) {
    return Route.to(command, command, Fields.NONE.with("to", to));
  }

  static Route limited(Route route, RateLimit limit) {
    return new Route(
        route.action(), route.command(), null, route.wording(), null, route.patience(), limit);
  }

  String fire(String agent, Route... routes) {
    return decide(agent, agent, Message.Kind.FIRED, Priority.WARNING, routes);
  }

  String recover(String agent, Route... routes) {
    return decide(agent, agent, Message.Kind.RECOVERED, Priority.WARNING, routes);
  }

  /**
   * Commits a notification and hands it to the outbox, and returns its id. Decisions are numbered
   * from 0 in their {@code timesFired}.
   */
  String decide(
      String agent, String problem, Message.Kind kind, Priority priority, Route... routes) {
    Decision decision =
        new Decision(
            new AlertKey(agent, "cpu", "high"),
            new Problem(problem),
            kind,
            Instant.ofEpochMilli(now),
            priority,
            null,
            decisions++,
            "it is high",
            Wording.NONE,
            List.of());
    Owed owed = Owed.fresh(new Notification("n" + stored.size(), decision, List.of(routes), null));
    stored.put(owed.notification().id(), owed);
    outbox.admit(List.of(owed));
    return owed.notification().id();
  }

  /** Crashes and starts again: only what is stored remains. */
  void restart() {
    flights.clear();
    worklog = new Worklog();
    outbox = new Outbox(worklog, new SplittableRandom(now), handovers::contains);
    outbox.at(now);
    deployed.values().forEach(outbox::commandAvailable);
    outbox.admit(
        stored.values().stream().filter(owed -> owed.progress() == Progress.PENDING).toList());
    outbox.reroute(rerouting);
  }

  void deploy(CommandSpec command) {
    deployed.put(command.name(), command);
    outbox.commandAvailable(command);
  }

  void undeploy(CommandSpec command) {
    deployed.remove(command.name());
    outbox.commandMissing(command.name());
  }

  /** Redefines an action and its fallbacks. */
  void redefine(Route... routes) {
    rerouting =
        old ->
            old.route().action().equals(routes[0].action()) ? old.rerouted(List.of(routes)) : old;
    outbox.reroute(rerouting);
  }

  void retry(String id) {
    flush();
    if (progress(id) != Progress.DELIVERED) {
      outbox.retry(List.of(stored.get(id)), List.copyOf(stored.keySet()), rerouting, "again");
      flush();
    }
  }

  void cancel(String id) {
    outbox.cancel(id, "cancelled");
    flush();
  }

  /** Does what the dispatcher does, for a while. It fails if the outbox would keep it spinning. */
  void run(long millis) {
    long end = now + millis;
    while (true) {
      turn();
      if (outbox.nextChange() <= now) {
        throw new AssertionError("busy loop at " + now);
      }
      long next =
          Math.min(outbox.nextChange(), flights.isEmpty() ? Lane.NEVER : flights.peek().end());
      now = Math.min(next, end);
      outbox.at(now);
      if (next > end) {
        return;
      }
    }
  }

  Progress progress(String id) {
    return stored.get(id).progress();
  }

  List<Call> callsTo(String recipient) {
    return calls.stream().filter(call -> call.to.equals(recipient)).toList();
  }

  /** Returns what a recipient has got, in order, as in {@code fired web}. */
  List<String> inbox(String recipient) {
    return callsTo(recipient).stream()
        .filter(Call::arrived)
        .flatMap(call -> call.content.stream())
        .map(Notification::decision)
        .map(decision -> Names.of(decision.kind()) + " " + decision.alert().agent())
        .toList();
  }

  private void turn() {
    turns++;
    while (!flights.isEmpty() && flights.peek().end() <= now) {
      Flight flight = flights.poll();
      flight.call().outcome = answer.apply(flight.call());
      outbox.finished(flight.send(), flight.call().outcome);
    }
    outbox.runFallbacks();
    if (!storeIsDown) {
      flush();
    }
    for (Send send : outbox.takeSends()) {
      Call call = new Call(now, send);
      calls.add(call);
      flights.add(new Flight(now + duration.apply(call), send, call));
    }
  }

  private void flush() {
    worklog.flush(
        update -> {
          for (Notification written : update.written()) {
            stored.merge(
                written.id(),
                Owed.fresh(written),
                (old, fresh) -> new Owed(written, old.progress(), old.attempts()));
            Handover.madeBy(written).ifPresent(handovers::add);
          }
          for (Attempt attempt : update.attempts()) {
            stored.compute(
                attempt.notification(),
                (id, old) ->
                    new Owed(
                        old.notification(),
                        old.progress(),
                        Stream.concat(old.attempts().stream(), Stream.of(attempt)).toList()));
          }
          update
              .progress()
              .forEach(
                  (id, reached) ->
                      stored.compute(
                          id,
                          (same, old) -> new Owed(old.notification(), reached, old.attempts())));
        });
  }

  /** One send. It has no outcome while it is in flight, or if a crash cut it off. */
  static final class Call {
    final long time;
    final String to;
    final List<Notification> content;
    Outcome outcome;

    Call(long time, Send send) {
      this.time = time;
      to = send.deliveries.get(0).recipient;
      content = send.deliveries.stream().map(delivery -> delivery.parcel.notification).toList();
    }

    boolean arrived() {
      return outcome instanceof Outcome.Delivered;
    }
  }

  private record Flight(long end, Send send, Call call) {}

  @Declaration(name = "mail", fields = @Field(name = "to", role = Field.Role.RECIPIENTS))
  private interface Mail {}

  @Declaration(
      name = "sms",
      exclusive = true,
      messagesPerMinute = 5,
      maxUnknownOutcomes = 3,
      fields = @Field(name = "to", role = Field.Role.RECIPIENTS))
  private interface Sms {}
}
