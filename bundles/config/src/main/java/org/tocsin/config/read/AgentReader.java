package org.tocsin.config.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Group;
import org.tocsin.core.definition.Service;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.definition.Tag;
import org.tocsin.core.message.Macro;
import org.tocsin.core.text.Names;

/** Reads groups, tags and agents. */
final class AgentReader {
  private static final String KEYS =
      "alias group secondary_groups address os custom_id custom_fields interval parent cascade_protection"
          + " parent_module safe_mode logtrend disabled quiet standby modules";

  private final Context context;
  private final ModuleReader modules;

  AgentReader(Context context, ModuleReader modules) {
    this.context = context;
    this.modules = modules;
  }

  static Group group(Item item) {
    Section section = Section.of(item, "contact custom_id notes disabled quiet standby");
    return new Group(item.name(), section.flags(), section.details(List.of()));
  }

  static Tag tag(Item item) {
    return new Tag(item.name(), Section.of(item, "email phone url").details(List.of()));
  }

  Map<String, AgentDefinition> readAll() {
    Map<String, AgentDefinition> agents = context.byName(DefinitionKind.AGENT, this::agent);
    Map<String, List<String>> parents = new LinkedHashMap<>();
    agents.forEach(
        (name, agent) ->
            parents.put(
                name,
                Stream.ofNullable(agent.parent()).map(AgentDefinition.Parent::agent).toList()));
    context.refuseCycles(DefinitionKind.AGENT, "parent", parents);
    return agents;
  }

  private AgentDefinition agent(Item item) {
    Section section = Section.of(item, KEYS);
    if (item.name().equals(Service.AGENT) || item.name().equals(StandaloneAlert.AGENT)) {
      throw section.required("name").mistake("this name is reserved");
    }
    if (section.has("secondary_groups") && !section.has("group")) {
      throw section.mistake("has secondary groups but no 'group'");
    }
    Stream<Setting> groups =
        Stream.concat(section.get("group").stream(), section.list("secondary_groups").stream());
    return context.from(
        section,
        new AgentDefinition(
            groups.map(group -> context.mention(DefinitionKind.GROUP, group)).toList(),
            section.list("address").stream().map(Setting::name).toList(),
            section.get("interval").map(Setting::positiveDuration).orElse(null),
            parent(section),
            section
                .get("safe_mode")
                .map(module -> module.name(Names.MAX_MODULE_LENGTH))
                .orElse(null),
            section.get("logtrend").map(AgentReader::logTrendId).orElse(null),
            section.flags(),
            section.details(customFields(section)),
            modules.read(section.list("modules"), "")));
  }

  private AgentDefinition.@Nullable Parent parent(Section section) {
    boolean protects = section.flag("cascade_protection");
    if (section.has("parent_module") && !protects) {
      throw section.required("parent_module").mistake("this needs cascade_protection: true");
    }
    String module =
        section.get("parent_module").map(name -> name.name(Names.MAX_MODULE_LENGTH)).orElse(null);
    Setting parent = section.get("parent").orElse(null);
    if (parent == null) {
      if (protects) {
        context.warn(
            section.required("cascade_protection"),
            "there is no parent, unless the agent names one itself");
      }
      return protects ? new AgentDefinition.Parent("", true, module) : null;
    }
    if (!context.names(DefinitionKind.AGENT).contains(parent.name())) {
      context.warn(
          parent,
          "no agent named "
              + Names.quote(parent.name())
              + " is defined; it counts once it reports");
    }
    return new AgentDefinition.Parent(
        context.mention(DefinitionKind.AGENT, parent), protects, module);
  }

  static AgentDefinition.LogTrendId logTrendId(Setting setting) {
    Section section = setting.section("source agent");
    return new AgentDefinition.LogTrendId(
        section.required("source").count(), section.required("agent").count());
  }

  private static List<Macro> customFields(Section section) {
    List<Macro> macros = new ArrayList<>();
    for (Setting field : section.get("custom_fields").map(Setting::entries).orElse(List.of())) {
      if (!field.key().matches("[A-Za-z0-9]{1,64}")) {
        throw field.mistake("a custom field's id is made of letters and digits");
      }
      macros.add(new Macro("_agentcustomfield_" + field.key() + "_", field.text()));
    }
    return macros;
  }
}
