package org.tocsin.server.service;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.Details;
import org.tocsin.core.definition.Tag;

/**
 * What an agent's definition gives to macros, and so perhaps to a command line or a host's name,
 * apart from its prose.
 *
 * @param modules only those that give anything
 */
record MacroData(
    List<String> addresses,
    AgentDefinition.@Nullable LogTrendId logTrend,
    Details details,
    Map<String, OfModule> modules) {
  private static final Set<Detail> PROSE = Set.of(Detail.DESCRIPTION, Detail.UNIT);
  private static final OfModule NOTHING = new OfModule(List.of(), Details.NONE);

  record OfModule(List<Tag> tags, Details details) {}

  static MacroData of(AgentDefinition agent) {
    Map<String, OfModule> modules = new HashMap<>();
    agent
        .modules()
        .forEach(
            (name, module) ->
                modules.put(name, new OfModule(module.tags(), withoutProse(module.details()))));
    modules.values().removeIf(NOTHING::equals);
    return new MacroData(
        agent.addresses(), agent.logTrend(), withoutProse(agent.details()), modules);
  }

  private static Details withoutProse(Details details) {
    Map<Detail, String> texts = new HashMap<>(details.texts());
    texts.entrySet().removeIf(text -> PROSE.contains(text.getKey()) || text.getValue().isEmpty());
    return new Details(texts, details.macros());
  }
}
