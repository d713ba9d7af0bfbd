package org.tocsin.core.message;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.command.Chart;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.TextKind;

/** The {@link Message} that a Command sees. Its fields are rendered when they are asked for. */
final class DraftMessage implements Message {
  private final Draft draft;
  private final Decision decision;
  private final Draft.Envelope envelope;
  private final Function<ChartRequest, Optional<Chart>> history;

  DraftMessage(
      Draft draft, Draft.Envelope envelope, Function<ChartRequest, Optional<Chart>> history) {
    this.draft = draft;
    this.decision = draft.notification().decision();
    this.envelope = envelope;
    this.history = history;
  }

  @Override
  public String id() {
    return envelope.id();
  }

  @Override
  public String problem() {
    return kind() == Kind.DIGEST ? id() : decision.problem().id();
  }

  @Override
  public Kind kind() {
    return envelope.kind();
  }

  @Override
  public Instant time() {
    return decision.time();
  }

  @Override
  public Priority priority() {
    return decision.priority();
  }

  @Override
  public String template() {
    return decision.alert().template();
  }

  /** An alert that counts several agents together names the one whose item came last. */
  @Override
  public String agent() {
    return decision.macroAt(Macro.AGENT_NAME, 0).map(Macro::value).orElse(decision.alert().agent());
  }

  @Override
  public Optional<String> agentAddress() {
    return decision.macroAt(Macro.ADDRESS, 0).map(Macro::value).filter(value -> !value.isEmpty());
  }

  @Override
  public Optional<String> module() {
    return Optional.of(decision.alert().module()).filter(name -> !name.isEmpty());
  }

  @Override
  public Optional<Value> value() {
    return Optional.ofNullable(decision.value());
  }

  @Override
  public int timesFired() {
    return decision.timesFired();
  }

  @Override
  public String action() {
    return draft.notification().route().action();
  }

  @Override
  public Optional<String> acknowledgementCode() {
    return kind() == Kind.FIRED ? Optional.of(decision.problem().code()) : Optional.empty();
  }

  @Override
  public String summary() {
    return envelope.summary();
  }

  @Override
  public String field(String name) {
    return field(name, draft.declared(name).kind());
  }

  @Override
  public String field(String name, TextKind kind) {
    return render(name, kind, request -> "");
  }

  @Override
  public String field(String name, TextKind kind, Function<Chart, String> charts) {
    return render(name, kind, request -> history.apply(request).map(charts).orElse(""));
  }

  private String render(String name, TextKind kind, Function<ChartRequest, String> charts) {
    FieldSpec field = draft.declared(name);
    return field.role() == Field.Role.RECIPIENTS
        ? envelope.recipient()
        : draft.render(field, kind, charts);
  }

  @Override
  public String toJson() {
    StringJoiner fields = new StringJoiner(",", "{", "}");
    draft.visibleFields().forEach(field -> fields.add(member(field.name(), quote(field.text()))));
    return new StringJoiner(",", "{", "}")
        .add(member("id", quote(id())))
        .add(member("time", quote(time().toString())))
        .add(member("kind", quote(kind().name().toLowerCase(Locale.ROOT))))
        .add(member("template", quote(template())))
        .add(member("agent", quote(agent())))
        .add(member("module", module().map(DraftMessage::quote).orElse("null")))
        .add(member("value", value().map(DraftMessage::literal).orElse("null")))
        .add(member("times_fired", Integer.toString(timesFired())))
        .add(member("action", quote(action())))
        .add(member("priority", quote(priority().name().toLowerCase(Locale.ROOT))))
        .add(member("problem", quote(problem())))
        .add(member("summary", quote(summary())))
        .add(member("fields", fields.toString()))
        .toString();
  }

  @Override
  public Duration timeout() {
    return draft.timeLimit();
  }

  @Override
  public String toString() {
    return id();
  }

  private static String member(String name, String json) {
    return quote(name) + ":" + json;
  }

  private static String literal(Value value) {
    return value instanceof Value.Numeric ? value.asText() : quote(value.asText());
  }

  private static String quote(String text) {
    return '"' + Escapes.json(text) + '"';
  }
}
