package org.tocsin.core.message;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.command.Chart;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.TextKind;
import org.tocsin.core.text.Names;

/** The {@link Message} that a Command sees. Its fields are rendered when they are asked for. */
final class DraftMessage implements Message {
  private static final int USUAL_JSON_LENGTH = 512;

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
    StringBuilder json = new StringBuilder(USUAL_JSON_LENGTH).append('{');
    text(json, "id", id());
    text(json, "time", time().toString());
    text(json, "kind", Names.of(kind()));
    text(json, "template", template());
    text(json, "agent", agent());
    text(json, "module", module().orElse(null));
    if (decision.value() instanceof Value.Numeric number) {
      name(json, "value").append(number.asText());
    } else {
      text(json, "value", value().map(Value::asText).orElse(null));
    }
    name(json, "times_fired").append(timesFired());
    text(json, "action", action());
    text(json, "priority", Names.of(priority()));
    text(json, "problem", problem());
    text(json, "summary", summary());
    name(json, "fields").append('{');
    draft.visibleFields().forEach(field -> text(json, field.name(), field.text()));
    return json.append("}}").toString();
  }

  @Override
  public Duration timeout() {
    return draft.timeLimit();
  }

  @Override
  public String toString() {
    return id();
  }

  private static void text(StringBuilder json, String name, @Nullable String text) {
    if (text == null) {
      name(json, name).append("null");
    } else {
      name(json, name).append('"').append(Escapes.json(text)).append('"');
    }
  }

  /** Begins a member of the object that is open. */
  private static StringBuilder name(StringBuilder json, String name) {
    boolean first = json.charAt(json.length() - 1) == '{';
    return json.append(first ? "\"" : ",\"").append(Escapes.json(name)).append("\":");
  }
}
