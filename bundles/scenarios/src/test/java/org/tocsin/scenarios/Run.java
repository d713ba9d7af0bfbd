package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.Sources;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.evaluator.Controls;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.evaluator.HistoryRequest;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Notification;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.Explanation;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Switch;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.ModuleView;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;

/** An evaluator on a virtual clock, which starts on Monday 2 March 2026 at 10:00 UTC. */
final class Run {
  static final Instant START = Instant.parse("2026-03-02T10:00:00Z");

  /** Two actions for definitions that need nothing more of them. */
  static final String ACTIONS =
      "actions: [{name: mail, command: line}, {name: sms, command: line}]\n";

  final Memory memory = new Memory();

  private final List<Notification> notifications = new ArrayList<>();
  private final List<LoggedEvent> events = new ArrayList<>();
  private final List<Explanation> explanations = new ArrayList<>();
  private Definitions definitions;
  private Evaluator evaluator;
  private long now;
  private int starts;

  private Run(String yaml, Instant start) {
    definitions = load(yaml);
    now = start.toEpochMilli();
    restart();
  }

  static Run of(String yaml) {
    return new Run(yaml, START);
  }

  static Run startingAt(String time, String yaml) {
    return new Run(yaml, Instant.parse(time));
  }

  /** Puts one template, named t, on every module, with the action mail. */
  static Run template(String keys, String moreYaml) {
    return of(
        ACTIONS
            + "templates: [{name: t, "
            + keys
            + "}]\nalerts: [{template: t, agent: '*', module: '*', actions: [mail]}]\n"
            + moreYaml);
  }

  static Definitions load(String yaml) {
    try {
      return Catalog.load(
              new Sources(List.of(new SourceFile("test.yaml", yaml)), List.of(), Channels.ALL))
          .definitions();
    } catch (InvalidDefinitionsException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  Instant now() {
    return Instant.ofEpochMilli(now);
  }

  Run after(String duration) {
    return at(now().plus(Durations.parse(duration).orElseThrow()).toString());
  }

  Run at(String time) {
    now = Instant.parse(time).toEpochMilli();
    return act(running -> running.advance(now));
  }

  Run restart() {
    evaluator = new Evaluator(definitions, memory.snapshot(), now, "start " + starts++);
    return act(running -> {});
  }

  Run redefine(String yaml) {
    definitions = load(yaml);
    return act(running -> running.define(definitions));
  }

  Run send(String agent, String module, Object value) {
    accept(sample(agent, module, value));
    return this;
  }

  /** Sends values for web/cpu, a minute apart, the first of them now. */
  Run cpu(Object... values) {
    for (Object value : values) {
      send("web", "cpu", value).after("1m");
    }
    return this;
  }

  Receipt accept(Sample... samples) {
    Receipt receipt = evaluator.accept(List.of(samples));
    act(running -> {});
    return receipt;
  }

  Run report(Occurrence... occurrences) {
    return act(running -> running.report(List.of(occurrences)));
  }

  Run control(Consumer<Controls> operation) {
    return act(running -> operation.accept(running.controls()));
  }

  Run set(Scope scope, Flag flag, Switch.Position position) {
    return control(controls -> controls.set(List.of(new Switch(scope, flag, position))));
  }

  Run act(Consumer<Evaluator> step) {
    step.accept(evaluator);
    Changes changes = evaluator.drain();
    memory.keep(changes);
    notifications.addAll(changes.notifications());
    events.addAll(changes.events());
    explanations.addAll(changes.explanations());
    for (Optional<HistoryRequest> wanted = evaluator.historyWanted();
        wanted.isPresent();
        wanted = evaluator.historyWanted()) {
      evaluator.refill(memory.history(wanted.get()));
    }
    assertThat(evaluator.views().census())
        .as("the running counts")
        .isEqualTo(evaluator.views().census(Selection.ALL));
    return this;
  }

  /** Takes the notifications so far. */
  List<Notification> take() {
    List<Notification> taken = List.copyOf(notifications);
    notifications.clear();
    return taken;
  }

  /** Takes the notifications so far, each as "10:02 fired mail". */
  List<String> told() {
    return take().stream()
        .map(
            sent ->
                sent.decision().time().toString().substring(11, 16)
                    + " "
                    + Names.of(sent.decision().kind())
                    + " "
                    + sent.route().action())
        .toList();
  }

  /** Takes the notifications so far, each as "fired t on web/cpu". */
  List<String> alerted() {
    return take().stream()
        .map(sent -> Names.of(sent.decision().kind()) + " " + sent.decision().alert())
        .toList();
  }

  /** Takes the notifications so far, each as one of its rendered fields. */
  List<String> rendered(String field) {
    return take().stream()
        .map(Channels::draft)
        .map(
            draft ->
                draft.message(draft.recipients().get(0), chart -> Optional.empty()).field(field))
        .toList();
  }

  List<LoggedEvent> events() {
    return events;
  }

  List<String> eventTypes() {
    return events.stream().map(LoggedEvent::type).toList();
  }

  List<String> explanations() {
    return explanations.stream().map(Explanation::sentence).toList();
  }

  Views views() {
    return evaluator.views();
  }

  List<AlertView> alerts() {
    return views().alerts(Selection.ALL, Set.of(), Paging.FIRST).items();
  }

  ModuleView module(String agent, String name) {
    return views()
        .modules(Selection.of(new AlertKey(agent, name, "")), Set.of(), Paging.FIRST)
        .items()
        .get(0);
  }

  static Sample sample(String agent, String module, Object value) {
    return sample(agent, module, value, null);
  }

  static Sample sample(String agent, String module, Object value, Instant time) {
    return new Sample(
        agent,
        module,
        value instanceof Number number ? Value.of(number.doubleValue()) : Value.of((String) value),
        time);
  }
}
