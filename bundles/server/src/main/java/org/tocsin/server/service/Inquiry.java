package org.tocsin.server.service;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.api.command.Message;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.definition.StatusRules;
import org.tocsin.core.definition.Template;
import org.tocsin.core.definition.Threshold;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Notification;
import org.tocsin.core.state.Point;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.ModuleView;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.server.dispatch.Standing;
import org.tocsin.server.operations.Account;
import org.tocsin.server.operations.Monitoring;
import org.tocsin.store.Attempt;
import org.tocsin.store.Owed;

/** Answers "why?" for one moment, from the explanations, history and deliveries in the store. */
final class Inquiry {
  private static final Paging MODULES = new Paging(0, 100);
  private static final int MODULE_LINES = 2;
  private static final int ALERT_LINES = 5;
  private static final int NOTIFICATIONS = 4;
  private static final Duration LOOK_BACK = Duration.ofDays(1);

  private final Backend backend;
  private final boolean present;
  private final long until;
  private final ZoneId zone;

  /** Asks about a moment, or about now if that is null. A moment includes its whole second. */
  Inquiry(Backend backend, @Nullable Instant at) {
    this.backend = backend;
    present = at == null;
    until =
        requireNonNullElse(at, backend.parts().clock().instant())
                .truncatedTo(ChronoUnit.SECONDS)
                .toEpochMilli()
            + 999;
    zone = backend.parts().zone();
  }

  List<Account> about(Selection selection) {
    List<Account> others = withoutModules(selection);
    List<Subject> subjects =
        backend.evaluate(
            transaction -> {
              Views views = transaction.evaluator().views();
              if (others.isEmpty()) {
                Lookups.require(views, selection, Monitoring.Level.MODULE);
              }
              return views.modules(selection, Set.of(), MODULES).items().stream()
                  .map(module -> subject(transaction.evaluator(), module))
                  .toList();
            });
    Set<Integer> ids =
        subjects.stream().map(subject -> subject.located().id()).collect(Collectors.toSet());
    Map<Integer, List<Point>> history =
        present
            ? Map.of()
            : backend.read(store -> store.history().read(ids, until - LOOK_BACK.toMillis(), until));
    return Stream.concat(
            subjects.stream()
                .map(
                    subject ->
                        account(subject, history.getOrDefault(subject.located().id(), List.of()))),
            others.stream())
        .toList();
  }

  /** Covers the equations on the agent, and the correlations that have ever counted for it. */
  private List<Account> withoutModules(Selection selection) {
    String agent = selection.agent().exactName().orElseThrow();
    if (!selection.module().matches("") || !selection.covers(agent)) {
      return List.of();
    }
    Map<String, Account.OfAlert> alerts = new TreeMap<>();
    for (AlertView live :
        backend
            .view(
                views ->
                    views.alerts(
                        new Selection(selection.agent(), Glob.of(""), Glob.ALL), Set.of(), MODULES))
            .items()) {
      alerts.put(live.template(), account(live));
    }
    for (StandaloneAlert correlation : backend.catalog().definitions().correlations()) {
      AlertKey key = new AlertKey(agent, "", correlation.template().name());
      List<String> past = story(key);
      if (!past.isEmpty()) {
        alerts.putIfAbsent(key.template(), new Account.OfAlert(key.template(), past));
      }
    }
    return alerts.isEmpty()
        ? List.of()
        : List.of(new Account(agent, "", List.of(), List.copyOf(alerts.values())));
  }

  private static Subject subject(Evaluator evaluator, ModuleView module) {
    Views views = evaluator.views();
    Selection alerts =
        new Selection(Glob.exactly(module.agent()), Glob.exactly(module.name()), Glob.ALL);
    return new Subject(
        module,
        views.locate(module.agent(), module.name()).orElseThrow(),
        views.alerts(alerts, Set.of(), MODULES).items(),
        evaluator.graceEnd(module.agent(), module.name()));
  }

  private Account account(Subject subject, List<Point> history) {
    ModuleView module = subject.module();
    List<String> sentences = new ArrayList<>();
    sentences.add(present ? presentValue(module) : pastValue(history));
    if (present && subject.graceEnd().isPresent()) {
      sentences.add(
          "It is overdue, but the server was down, so its silence does not count until "
              + Moments.format(subject.graceEnd().getAsLong(), zone)
              + ".");
    }
    thresholds(subject.located().definition().rules()).ifPresent(sentences::add);
    explanations(new AlertKey(module.agent(), module.name(), ""), MODULE_LINES)
        .forEach(line -> sentences.add(line.dated(zone)));
    if (subject.alerts().isEmpty()) {
      sentences.add("No alert is defined on it.");
    }
    return new Account(
        module.agent(),
        module.name(),
        sentences,
        subject.alerts().stream().map(this::account).toList());
  }

  private List<String> story(AlertKey key) {

    List<Line> lines = new ArrayList<>(explanations(key, ALERT_LINES));
    long oldest = lines.isEmpty() ? 0 : lines.get(0).time();
    List<Owed> sent =
        new ArrayList<>(backend.read(store -> store.outbox().ofAlert(key, until, NOTIFICATIONS)));
    Collections.reverse(sent);
    sent.stream().flatMap(this::fate).filter(line -> line.time() >= oldest).forEach(lines::add);
    return lines.stream()
        .sorted(Comparator.comparingLong(Line::time))
        .map(line -> line.dated(zone))
        .toList();
  }

  private Account.OfAlert account(AlertView alert) {
    List<String> sentences =
        new ArrayList<>(
            story(
                new AlertKey(
                    alert.agent(), requireNonNullElse(alert.module(), ""), alert.template())));
    if (sentences.isEmpty()) {
      Template template = backend.catalog().definitions().templates().get(alert.template());
      sentences.add(
          "Its condition"
              + (template == null ? "" : " (" + template.condition().spelling() + ")")
              + " has not matched, as far back as the records go.");
    }
    if (present && alert.fault() != null) {
      sentences.add("It cannot work as meant: " + alert.fault() + ".");
    }
    if (present && alert.terms() != null) {
      sentences.add("As of now: " + alert.terms() + ".");
    }
    if (present && alert.heldBy() != null) {
      sentences.add("It is held back now, because " + alert.heldBy() + ".");
    }
    return new Account.OfAlert(alert.template(), sentences);
  }

  private Stream<Line> fate(Owed owed) {
    Notification notification = owed.notification();
    String what =
        "The "
            + (notification.decision().kind() == Message.Kind.FIRED ? "firing" : "recovery")
            + " for "
            + notification.route().action();
    List<Attempt> attempts =
        owed.attempts().stream().filter(attempt -> attempt.time() <= until).toList();
    Stream<Line> fallbacks =
        attempts.stream()
            .filter(attempt -> attempt.step() == Attempt.Step.FELL_BACK)
            .map(attempt -> new Line(attempt.time(), what + " was " + attempt.detail() + "."));
    Collection<Standing> standings = Standing.of(attempts).values();
    if (standings.isEmpty()) {
      String provider = notification.route().provider();
      boolean missing =
          owed.attempts().stream().noneMatch(attempt -> attempt.step().isSend())
              && backend.parts().channels().outlet(provider).isEmpty();
      String state =
          missing
              ? " is waiting for the missing Command " + Names.quote(provider) + "."
              : " was queued, and not yet attempted.";
      return Stream.concat(
          Stream.of(new Line(notification.decision().time().toEpochMilli(), what + state)),
          fallbacks);
    }
    return Stream.concat(
        standings.stream().map(standing -> new Line(standing.last().time(), what + fate(standing))),
        fallbacks);
  }

  private static String fate(Standing standing) {
    Attempt last = standing.last();
    String to = last.destination().isEmpty() ? "" : " to " + last.destination();
    String state =
        standing.isDelivered()
            ? " was delivered" + to
            : standing.isFailed() ? " failed on its way" + to : " had not got through" + to;
    return state
        + (standing.sends() > 1 ? " after " + standing.sends() + " attempts" : "")
        + (last.detail().isEmpty() ? "." : ": " + last.detail());
  }

  private List<Line> explanations(AlertKey key, int count) {
    List<Line> lines = new ArrayList<>();
    backend
        .read(store -> store.logs().explanations(key, until, count))
        .forEach(found -> lines.add(0, new Line(found.time(), found.sentence())));
    return lines;
  }

  private String presentValue(ModuleView module) {
    if (module.value() == null || module.time() == null) {
      return "It has never had a value.";
    }
    return value(new Point(module.time().toEpochMilli(), module.value()))
        + " Its status is "
        + Names.of(module.status())
        + ".";
  }

  private String pastValue(List<Point> history) {
    return history.isEmpty()
        ? "It had no sample in the 24 hours before."
        : value(history.get(history.size() - 1));
  }

  private String value(Point point) {
    String shown =
        point.value() instanceof Value.Text
            ? Names.quote(point.value().asText())
            : point.value().asText();
    return "Its last value was " + shown + ", at " + Moments.format(point.time(), zone) + ".";
  }

  private static Optional<String> thresholds(StatusRules rules) {
    String both =
        Stream.concat(describe("warning", rules.warning()), describe("critical", rules.critical()))
            .collect(Collectors.joining(", and "));
    return both.isEmpty() ? Optional.empty() : Optional.of("As now defined, it is " + both + ".");
  }

  private static Stream<String> describe(String status, Threshold threshold) {
    if (threshold instanceof Threshold.Matching matching) {
      return Stream.of(
          status
              + (matching.inverse() ? " unless" : " if")
              + " it matches /"
              + matching.regex()
              + "/");
    }
    Threshold.Range range = (Threshold.Range) threshold;
    String from = Double.isFinite(range.min()) ? " from " + Numbers.format(range.min()) : "";
    String to =
        Double.isFinite(range.max())
            ? (from.isEmpty() ? " below " : " to just below ") + Numbers.format(range.max())
            : "";
    return range.min() == range.max()
        ? Stream.empty()
        : Stream.of(status + (range.inverse() ? " except" : "") + from + to);
  }

  private record Subject(
      ModuleView module, Views.Located located, List<AlertView> alerts, OptionalLong graceEnd) {}

  private record Line(long time, String sentence) {
    String dated(ZoneId zone) {
      return Moments.format(time, zone) + "  " + sentence;
    }
  }
}
