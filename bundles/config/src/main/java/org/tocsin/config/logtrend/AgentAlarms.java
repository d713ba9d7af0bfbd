package org.tocsin.config.logtrend;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.tocsin.api.collector.Alarm;
import org.tocsin.config.logtrend.agent.AgentConfiguration;
import org.tocsin.config.logtrend.agent.AlarmEvents;
import org.tocsin.config.logtrend.xml.Element;
import org.tocsin.config.tree.Node;
import org.tocsin.core.text.Names;

/** Translates the actions in an agent's file into correlations on the events of its alarms. */
final class AgentAlarms {
  private static final int EVERY_TIME = 1_000_000;

  private final AgentConfiguration agent;
  private final String numbers;
  private final Actions actions;
  private final List<Tree> correlations = new ArrayList<>();

  private AgentAlarms(AgentConfiguration agent, Collection<String> commands) {
    this.agent = agent;
    numbers = AlarmEvents.numbers(agent.id().source(), agent.id().agent());
    actions = new Actions("agent-" + numbers.replace('/', '-'), commands);
  }

  static Node translate(Element root, AgentConfiguration agent, Collection<String> commands) {
    AgentAlarms alarms = new AgentAlarms(agent, commands);
    alarms.visit(root.childOrEmpty("Specific"));
    return new Tree(root)
        .list("actions", alarms.actions.definitions())
        .list("correlations", alarms.correlations)
        .node();
  }

  private void visit(Element element) {
    List<Tree> assignments = actions.assign(element);
    if (!assignments.isEmpty()) {
      // One for each level, as a Command takes the priority from the alert, not from the event.
      for (Alarm.Level level : Alarm.Level.values()) {
        correlations.add(correlation(element, level).list("actions", assignments));
      }
    }
    element.children().stream().filter(child -> !child.tag().equals("Action")).forEach(this::visit);
  }

  private Tree correlation(Element element, Alarm.Level level) {
    boolean everyAlarm = element.path().equals("Specific");
    String priority = Names.of(AlarmEvents.priority(level));
    List<String> terms = new ArrayList<>();
    terms.add(equal("type", AlarmEvents.TYPE));
    terms.add(equal("custom." + AlarmEvents.NUMBERS, numbers));
    terms.add(equal("severity", priority));
    if (!everyAlarm) {
      terms.add(equal("custom." + AlarmEvents.ELEMENT, element.path()));
    }
    String subject = everyAlarm ? "alarm" : element.path().substring("Specific/".length());
    return new Tree(element)
        .text("name", agent.name() + " " + subject + " " + Names.of(level))
        .text("priority", priority)
        .text("rule", "(" + String.join(" and ", terms) + ")")
        .text("mode", "pass")
        .plain("max_alerts", EVERY_TIME)
        .text("time_threshold", "1m");
  }

  /** No value here can hold a quote or a backslash. */
  private static String equal(String field, String value) {
    return "event." + field + " = \"" + value + "\"";
  }
}
