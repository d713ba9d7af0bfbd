package org.tocsin.cli.ruletest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.tocsin.api.Value;
import org.tocsin.api.command.Message;
import org.tocsin.config.read.Section;
import org.tocsin.config.read.Setting;
import org.tocsin.config.tree.Place;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.message.FieldKey;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;
import org.tocsin.core.view.Selection;

/**
 * A message that a test expects. What it does not mention may be anything.
 *
 * @param fields by name or position, as written
 */
record Expectation(
    Place place,
    Message.Kind kind,
    String action,
    OptionalLong time,
    Selection alerts,
    Optional<String> value,
    Optional<Integer> timesFired,
    Map<String, Wanted> fields,
    Optional<Wanted> run) {

  private static final String KEYS =
      "at fired recovered template agent module value times_fired fields run";

  static Expectation read(Setting item, TestClock clock, Definitions definitions) {
    Section section = new Setting("a message", item.node()).section(KEYS);
    section.excludes("fired", "recovered");
    Setting action =
        section
            .get("fired")
            .or(() -> section.get("recovered"))
            .orElseThrow(
                () -> section.mistake("needs 'fired' or 'recovered', with the name of an action"));
    if (!definitions.actions().containsKey(action.name())) {
      throw action.mistake(
          "no action is named "
              + Names.quote(action.name())
              + Names.suggestion(action.name(), definitions.actions().keySet()));
    }
    Map<String, Wanted> fields = new LinkedHashMap<>();
    section
        .get("fields")
        .map(Setting::entries)
        .orElse(List.of())
        .forEach(field -> fields.put(field.key(), Wanted.read(field)));
    return new Expectation(
        section.place(),
        section.has("fired") ? Message.Kind.FIRED : Message.Kind.RECOVERED,
        action.name(),
        section.get("at").stream().mapToLong(clock::read).map(Sent::wholeSecond).findAny(),
        Interventions.selection(section),
        section.get("value").map(Setting::text),
        section.get("times_fired").map(Setting::count),
        fields,
        section.get("run").map(Wanted::read));
  }

  String headline(TestClock clock) {
    return Names.of(kind)
        + " to "
        + action
        + (time.isPresent() ? " at " + clock.show(time.getAsLong()) : "");
  }

  /** Tells whether a message is of this kind and action, whatever it says. */
  boolean resembles(Sent sent) {
    return sent.kind() == kind && sent.action().equals(action);
  }

  boolean isMetBy(Sent sent, TestClock clock) {
    return resembles(sent)
        && time.orElse(sent.time()) == sent.time()
        && differences(sent, clock).isEmpty();
  }

  /** Says in lines how a message that resembles this one differs from it. */
  List<String> differences(Sent sent, TestClock clock) {
    List<String> lines = new ArrayList<>();
    if (time.isPresent() && time.getAsLong() != sent.time()) {
      lines.add(
          "at: expected " + clock.show(time.getAsLong()) + ", got " + clock.show(sent.time()));
    }
    lines.addAll(like(alerts.template()).differences("template", sent.alert().template()));
    lines.addAll(like(alerts.agent()).differences("agent", sent.agent()));
    lines.addAll(like(alerts.module()).differences("module", sent.alert().module()));
    value
        .filter(text -> !isSameValue(text, sent.value()))
        .ifPresent(
            text ->
                lines.add(
                    "value: expected "
                        + Wanted.quote(text)
                        + ", got "
                        + Wanted.quote(sent.value())));
    timesFired
        .filter(count -> count != sent.timesFired())
        .ifPresent(
            count -> lines.add("times_fired: expected " + count + ", got " + sent.timesFired()));
    fields.forEach((key, wanted) -> lines.addAll(fieldDifferences(key, wanted, sent)));
    run.ifPresent(
        wanted ->
            lines.addAll(
                sent.run()
                    .map(line -> wanted.differences("run", line))
                    .orElse(List.of("run: the action's command has no run line"))));
    return lines;
  }

  private static List<String> fieldDifferences(String key, Wanted wanted, Sent sent) {
    if (sent.declared().isEmpty()) {
      return List.of(key + ": the action's Command is not in deploy/, so its fields are unknown");
    }
    List<FieldSpec> declared = sent.declared().get();
    List<String> names = declared.stream().map(FieldSpec::name).toList();
    int index =
        FieldKey.parse(key) instanceof FieldKey.Position position
            ? position.number() - 1
            : names.indexOf(key);
    if (index < 0 || index >= names.size()) {
      return List.of(
          key + ": the action's command has no such field" + Names.suggestion(key, names));
    }
    return declared.get(index).secret()
        ? List.of(key + ": this field is secret, so a test cannot see it")
        : wanted.differences(key, sent.fields().getOrDefault(names.get(index), ""));
  }

  private static Wanted like(Glob pattern) {
    return new Wanted(Wanted.quote(pattern.toString()), pattern::matches);
  }

  private static boolean isSameValue(String expected, String actual) {
    OptionalDouble number = Numbers.parse(Value.of(expected));
    return expected.equals(actual)
        || (number.isPresent() && number.equals(Numbers.parse(Value.of(actual))));
  }
}
