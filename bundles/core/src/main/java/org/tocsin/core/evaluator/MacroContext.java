package org.tocsin.core.evaluator;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tocsin.api.Value;
import org.tocsin.api.command.Message;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.Group;
import org.tocsin.core.definition.Observation;
import org.tocsin.core.definition.Status;
import org.tocsin.core.definition.Tag;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.Problem;
import org.tocsin.core.state.Reading;
import org.tocsin.core.text.Numbers;

/** What the macros of one decision are taken from. */
record MacroContext(
    Definitions definitions,
    Services services,
    LiveAlert alert,
    Observation seen,
    Cause cause,
    Occasion occasion,
    long now) {

  /**
   * Why actions run.
   *
   * @param since when the problem began
   */
  record Occasion(Message.Kind kind, Problem problem, long since, int timesFired, boolean forced) {}

  LiveModule module() {
    return cause.module();
  }

  LiveAgent agent() {
    return cause.module().agent;
  }

  Template template() {
    return alert.template();
  }

  String data() {
    if (occasion.forced()) {
      return "N/A";
    }
    // An equation has no value of its own, and shows its first variable's.
    Value value = alert.module.id == 0 ? module().reading.value() : seen.value();
    return value == null ? "0" : format(value);
  }

  String format(Value value) {
    return Numbers.format(value, definitions.settings().precision());
  }

  String alias() {
    String alias = agent().definition.details().get(Detail.ALIAS);
    return alias.isEmpty() ? agent().name : alias;
  }

  String ofGroup(Detail detail) {
    Group group = definitions.groups().get(agent().definition.group());
    return group == null ? "" : group.details().get(detail);
  }

  String ofTags(Function<Tag, String> part) {
    return module().definition.tags().stream()
        .map(tag -> definitions.tags().getOrDefault(tag.name(), tag))
        .map(part)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(","));
  }

  List<String> sortedAddresses() {
    return agent().definition.addresses().stream().sorted().toList();
  }

  Status agentStatus() {
    long contact = agent().lastContact();
    boolean overdue =
        contact != Reading.NEVER
            && now - contact > 2 * agent().definition.effectiveInterval().toMillis();
    return overdue ? Status.UNKNOWN : agent().worstStatus();
  }

  /** Returns how long the status has lasted or, on recovery, how long the problem did. */
  Duration timeDown() {
    long start =
        occasion.kind() == Message.Kind.RECOVERED ? occasion.since() : module().state.since();
    return Duration.ofMillis(Math.max(0, now - start));
  }
}
