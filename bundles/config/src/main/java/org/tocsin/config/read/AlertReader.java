package org.tocsin.config.read;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tocsin.core.definition.AgentSelector;
import org.tocsin.core.definition.AlertRule;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Policy;
import org.tocsin.core.definition.Service;
import org.tocsin.core.definition.Template;
import org.tocsin.core.text.Glob;

/** Reads alerts and policies. */
final class AlertReader {
  private static final String OWN_KEYS = "template module actions standby disabled quiet";

  private final Context context;
  private final ModuleReader modules;
  private final Map<String, Template> templates;
  private final List<AlertRule> ofPolicies = new ArrayList<>();

  AlertReader(Context context, ModuleReader modules, Map<String, Template> templates) {
    this.templates = templates;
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
      ofPolicies.add(rule(alert, agents, module(alert)));
    }
    return context.from(section, new Policy(item.name(), agents, entries));
  }

  private AlertRule alert(Item item) {
    Section section = Section.of(item, "agent group logtrend service " + OWN_KEYS);
    section.excludes("service", "agent", "group", "logtrend", "module");
    if (!section.has("service")) {
      return rule(section, context.agents(section), module(section));
    }
    Setting service = section.required("service");
    if (isEquation(section)) {
      throw service.mistake(
          "an equation is put on agents; it reaches a service as name[\"" + Service.AGENT + "\"]");
    }
    if (service.glob().exactName().isPresent()) {
      context.refer(DefinitionKind.SERVICE, service);
    }
    return rule(
        section, new AgentSelector(Glob.exactly(Service.AGENT), null, null), service.glob());
  }

  private AlertRule rule(Section section, AgentSelector agents, Glob module) {
    String template = context.refer(DefinitionKind.TEMPLATE, section.required("template"));
    return context.from(
        section, new AlertRule(template, agents, module, section.flags(), assignments(section)));
  }

  List<Assignment> assignments(Section section) {
    return section.list("actions").stream().map(this::assignment).toList();
  }

  private Glob module(Section section) {
    String template = context.refer(DefinitionKind.TEMPLATE, section.required("template"));
    if (isEquation(section) && section.has("module")) {
      throw section
          .required("module")
          .mistake("the template is an equation, which is put on agents; leave this out");
    }
    // Of a template that is itself wrong, nobody can say whether it needs a module.
    return isEquation(section) || !templates.containsKey(template)
        ? Glob.of("")
        : section.required("module").glob();
  }

  private boolean isEquation(Section section) {
    Template template = templates.get(section.text("template"));
    return template != null && template.condition() instanceof Condition.Trend;
  }

  private Assignment assignment(Setting setting) {
    if (setting.isScalar()) {
      return Assignment.always(context.refer(DefinitionKind.ACTION, setting));
    }
    Section section = setting.section("action from to threshold after");
    return context.from(
        section,
        new Assignment(
            context.refer(DefinitionKind.ACTION, section.required("action")),
            section.count("from", 0),
            section.count("to", 0),
            section.duration("threshold", Duration.ZERO),
            section.duration("after", Duration.ZERO)));
  }
}
