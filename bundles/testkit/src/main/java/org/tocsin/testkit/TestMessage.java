package org.tocsin.testkit;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.command.Chart;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Message;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Fields;
import org.tocsin.core.message.Macro;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Problem;
import org.tocsin.core.message.Route;
import org.tocsin.core.message.Wording;

/** Builds a message for a Command's test, through the same expansion and escaping as the server. */
public final class TestMessage {
  private final CommandSpec command;
  private final Map<String, String> fields = new LinkedHashMap<>();
  private final Map<String, String> macros = new LinkedHashMap<>();
  private final String id = UUID.randomUUID().toString();
  private String problem = "problem-1";
  private Message.Kind kind = Message.Kind.FIRED;
  private Priority priority = Priority.CRITICAL;
  private String agent = "web-1";
  private Value value = Value.of(95.5);
  private @Nullable Duration timeout;
  private @Nullable Chart chart;

  private TestMessage(CommandSpec command) {
    this.command = command;
  }

  /** Starts a firing of the template {@code cpu-high} on {@code web-1/cpu}, with the value 95.5. */
  public static TestMessage to(Class<? extends Command> command) {
    return new TestMessage(CommandSpec.declaredBy(command));
  }

  /**
   * Sets a field as an action would. {@code _agent_}, {@code _module_} and {@code _data_} expand.
   */
  public TestMessage field(String name, String text) {
    fields.put(name, text);
    return this;
  }

  /** Gives a value to a further macro, such as {@code _address_}. */
  public TestMessage macro(String name, String text) {
    macros.put(name, text);
    return this;
  }

  /** Sets the agent's name. */
  public TestMessage agent(String name) {
    agent = name;
    return this;
  }

  /** Sets the sample's value. */
  public TestMessage value(Value sample) {
    value = sample;
    return this;
  }

  /** Sets the template's priority. */
  public TestMessage priority(Priority severity) {
    priority = severity;
    return this;
  }

  /** Sets the id that ties a recovery to its firing. */
  public TestMessage problem(String problemId) {
    problem = problemId;
    return this;
  }

  /** Makes it a recovery. */
  public TestMessage recovered() {
    kind = Message.Kind.RECOVERED;
    return this;
  }

  /** Replaces the Command's own time limit. */
  public TestMessage timeout(Duration limit) {
    timeout = limit;
    return this;
  }

  /** Sets what every chart macro yields. */
  public TestMessage chart(Chart history) {
    chart = history;
    return this;
  }

  /** Returns the message for the first recipient. */
  public Message build() {
    Draft draft = draft();
    return draft.message(draft.recipients().get(0), request -> Optional.ofNullable(chart));
  }

  Draft draft() {
    List<Macro> values = new ArrayList<>();
    macros.forEach((name, text) -> values.add(new Macro(name, text)));
    values.add(new Macro("_agent_", agent));
    values.add(new Macro("_module_", "cpu"));
    values.add(new Macro("_data_", value.asText()));
    Decision decision =
        new Decision(
            new AlertKey(agent, "cpu", "cpu-high"),
            new Problem(problem),
            kind,
            Instant.parse("2026-03-04T10:02:00Z"),
            priority,
            value,
            1,
            "the value is " + value.asText(),
            Wording.NONE,
            values);
    Fields texts = Fields.NONE;
    for (Map.Entry<String, String> field : fields.entrySet()) {
      texts = texts.with(field.getKey(), field.getValue());
    }
    Wording wording = new Wording(texts, Fields.NONE);
    Route route =
        new Route("test", command.name(), null, wording, timeout, Route.DEFAULT_PATIENCE, null);
    return new Draft(new Notification(id, decision, List.of(route), null), command);
  }
}
