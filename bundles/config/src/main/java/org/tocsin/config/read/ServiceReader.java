package org.tocsin.config.read;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Conversion;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Details;
import org.tocsin.core.definition.FlipFlop;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Service;
import org.tocsin.core.definition.StatusRules;
import org.tocsin.core.definition.Threshold;
import org.tocsin.core.text.Names;

/** Reads services. */
final class ServiceReader {
  private final Context context;

  ServiceReader(Context context) {
    this.context = context;
  }

  List<Service> readAll() {
    List<Service> services = context.each(DefinitionKind.SERVICE, this::service);
    Map<String, List<String>> parts = new LinkedHashMap<>();
    for (Service service : services) {
      parts.put(
          service.name(),
          service.elements().stream()
              .filter(Service.Element::isService)
              .map(part -> requireNonNull(part.module()))
              .toList());
    }
    context.refuseCycles(DefinitionKind.SERVICE, "elements", parts);
    return services;
  }

  /** Returns the agent whose modules the services are. */
  static AgentDefinition agentOf(List<Service> services) {
    Map<String, ModuleDefinition> modules = new LinkedHashMap<>();
    services.forEach(service -> modules.put(service.name(), service.module()));
    return new AgentDefinition(
        List.of(), List.of(), null, null, null, null, Set.of(), Details.NONE, modules);
  }

  private Service service(Item item) {
    Section section =
        Section.of(
            item, "elements warning critical cascade_protection interval disabled quiet standby");
    StatusRules rules =
        new StatusRules(
            atLeast(section.number("warning", 0.5)),
            atLeast(section.number("critical", 1)),
            FlipFlop.NONE,
            0);
    ModuleDefinition module =
        new ModuleDefinition(
            Conversion.plain(ModuleType.NUMBER),
            rules,
            true,
            section.get("interval").map(Setting::positiveDuration).orElse(null),
            section.flags(),
            List.of(),
            section.details(List.of()),
            "");
    return context.from(
        section,
        new Service(
            item.name(),
            section.required("elements").items().stream().map(this::element).toList(),
            module,
            section.flag("cascade_protection")));
  }

  private Service.Element element(Setting setting) {
    Section section = setting.section("agent module service critical warning unknown");
    section.excludes("service", "agent", "module");
    double critical = weight(section, "critical", 1);
    Service.Weights weights =
        new Service.Weights(
            critical,
            weight(section, "warning", critical / 2),
            weight(section, "unknown", critical / 2));
    if (section.has("service")) {
      return new Service.Element(
          Service.AGENT,
          context.refer(DefinitionKind.SERVICE, section.required("service")),
          weights);
    }
    Setting agent = section.required("agent");
    if (agent.name().equals(Service.AGENT)) {
      throw agent.mistake("name a service with the key 'service'");
    }
    String module =
        section.get("module").map(name -> name.name(Names.MAX_MODULE_LENGTH)).orElse(null);
    return new Service.Element(context.mention(DefinitionKind.AGENT, agent), module, weights);
  }

  private static double weight(Section section, String key, double byDefault) {
    double weight = section.number(key, byDefault);
    if (weight < 0 || weight > 1e9) {
      throw section.required(key).mistake("a weight is from 0 to 1000000000");
    }
    return weight;
  }

  private static Threshold atLeast(double sum) {
    return new Threshold.Range(sum, Double.POSITIVE_INFINITY, false);
  }
}
