package org.tocsin.config.read;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tocsin.core.definition.Action;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.ScriptCommand;
import org.tocsin.core.message.RateLimit;
import org.tocsin.core.message.Route;
import org.tocsin.core.text.Names;

/** Reads actions. */
final class ActionReader {
  private static final String KEYS =
      "command fields recovery_fields threshold timeout fallback patience rate_limit group";

  private final Context context;
  private final FieldsReader fields;
  private final Set<String> deployed;
  private final Map<String, ScriptCommand> scripts;

  ActionReader(
      Context context,
      FieldsReader fields,
      Set<String> deployed,
      Map<String, ScriptCommand> scripts) {
    this.context = context;
    this.fields = fields;
    this.deployed = deployed;
    this.scripts = scripts;
  }

  Map<String, Action> readAll() {
    Map<String, Action> actions = context.byName(DefinitionKind.ACTION, this::action);
    Map<String, List<String>> fallbacks = new LinkedHashMap<>();
    actions.forEach(
        (name, action) -> fallbacks.put(name, Stream.ofNullable(action.fallback()).toList()));
    context.refuseCycles(DefinitionKind.ACTION, "fallback", fallbacks);
    return actions;
  }

  private Action action(Item item) {
    Section section = Section.of(item, KEYS);
    section.get("group").ifPresent(Setting::name);
    String command = command(section.required("command"));
    ScriptCommand script = scripts.get(command);
    Route route =
        new Route(
            item.name(),
            command,
            script == null ? null : script.script(),
            fields.ofAction(section, command),
            section
                .get("timeout")
                .map(Setting::positiveDuration)
                .orElse(script == null ? null : script.timeLimit()),
            section.duration("patience", Route.DEFAULT_PATIENCE),
            section.get("rate_limit").map(ActionReader::rateLimit).orElse(null));
    String fallback =
        section
            .get("fallback")
            .map(name -> context.refer(DefinitionKind.ACTION, name))
            .orElse(null);
    return context.from(
        section, new Action(route, section.duration("threshold", Duration.ZERO), fallback));
  }

  private String command(Setting setting) {
    String name = context.mention(DefinitionKind.COMMAND, setting);
    Set<String> known = new HashSet<>(deployed);
    known.addAll(context.names(DefinitionKind.COMMAND));
    if (!known.contains(name)) {
      fields.doubt(
          setting,
          name,
          known,
          "no Command named " + Names.quote(name) + " is deployed, so its messages would wait");
    }
    return name;
  }

  private static RateLimit rateLimit(Setting setting) {
    if (setting.isScalar()) {
      setting.oneOf(List.of("none"));
      return RateLimit.NONE;
    }
    Section section = setting.section("count per");
    return new RateLimit(
        section.required("count").integer(1, 1_000_000),
        section.get("per").map(Setting::positiveDuration).orElse(Duration.ofMinutes(1)));
  }
}
