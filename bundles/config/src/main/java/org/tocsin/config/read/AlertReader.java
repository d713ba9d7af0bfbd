package org.tocsin.config.read;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tocsin.core.definition.AgentSelector;
import org.tocsin.core.definition.AlertRule;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Policy;
import org.tocsin.core.definition.Service;
import org.tocsin.core.text.Glob;

/** Reads alerts and policies. */
final class AlertReader {
  private static final String OWN_KEYS = "template module actions standby disabled quiet";

  private final Context context;
  private final ModuleReader modules;
  private final List<AlertRule> ofPolicies = new ArrayList<>();

  AlertReader(Context context, ModuleReader modules) {
    this.context = context;
    this.modules = modules;
  }

  List<Policy> readPolicies() {
    return context.each(DefinitionKind.POLICY, this::policy);
  }

  /** Returns the alerts, followed by those of the policies read so far. */
  List<AlertRule> readAlerts() {
    return Stream.concat(
            context.each(DefinitionKind.ALERT, this::alert).stream(), ofPolicies.stream())
        .toList();
  }

  private Policy policy(Item item) {
    Section section = Section.of(item, "agent group modules alerts");
    AgentSelector agents = context.agents(section);
    List<Policy.Entry> entries = new ArrayList<>();
    modules
        .read(section.list("modules"), item.name())
        .forEach((name, module) -> entries.add(new Policy.Entry(Glob.of(name), module)));
    for (Setting setting : section.list("alerts")) {
      Section alert = setting.section(OWN_KEYS);
      ofPolicies.add(rule(alert, agents, alert.required("module").glob()));
    }
    return new Policy(item.name(), agents, entries);
  }

  private AlertRule alert(Item item) {
    Section section = Section.of(item, "agent group service " + OWN_KEYS);
    section.excludes("service", "agent", "group", "module");
    if (!section.has("service")) {
      return rule(section, context.agents(section), section.required("module").glob());
    }
    Setting service = section.required("service");
    if (service.glob().exactName().isPresent()) {
      context.refer(DefinitionKind.SERVICE, service);
    }
    return rule(section, new AgentSelector(Glob.exactly(Service.AGENT), null), service.glob());
  }

  private AlertRule rule(Section section, AgentSelector agents, Glob module) {
    String template = context.refer(DefinitionKind.TEMPLATE, section.required("template"));
    return new AlertRule(
        template,
        agents,
        module,
        section.flags(),
        section.list("actions").stream().map(this::assignment).toList());
  }

  private Assignment assignment(Setting setting) {
    if (setting.isScalar()) {
      return Assignment.always(context.refer(DefinitionKind.ACTION, setting));
    }
    Section section = setting.section("action from to threshold after");
    return new Assignment(
        context.refer(DefinitionKind.ACTION, section.required("action")),
        section.count("from", 0),
        section.count("to", 0),
        section.duration("threshold", Duration.ZERO),
        section.duration("after", Duration.ZERO));
  }
}
