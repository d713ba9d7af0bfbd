package org.tocsin.config.read;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tocsin.core.definition.Conversion;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.FlipFlop;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.StatusRules;
import org.tocsin.core.definition.Tag;
import org.tocsin.core.definition.Threshold;
import org.tocsin.core.message.Macro;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Regex;

/** Reads the modules of agents and policies. */
final class ModuleReader {
  private static final String KEYS =
      "name description type async interval warning critical flip_flop max_warnings multiplier valid_range"
          + " disabled quiet standby tags macros unit module_group custom_id target_ip target_port plugin_parameters"
          + " plugin_fields critical_instructions warning_instructions unknown_instructions";
  private static final Threshold DOWN = new Threshold.Range(0, 1, false);

  private final Context context;
  private final Map<String, Tag> tags;

  ModuleReader(Context context, Map<String, Tag> tags) {
    this.context = context;
    this.tags = tags;
  }

  /** Reads a list of modules, by name. */
  Map<String, ModuleDefinition> read(List<Setting> items, String policy) {
    Map<String, ModuleDefinition> modules = new LinkedHashMap<>();
    for (Setting item : items) {
      Section section = new Setting("a module", item.node()).section(KEYS);
      Setting name = section.required("name");
      if (modules.put(name.name(Names.MAX_MODULE_LENGTH), module(section, policy)) != null) {
        throw name.mistake("the module " + Names.quote(name.text()) + " is listed twice");
      }
    }
    return modules;
  }

  private ModuleDefinition module(Section section, String policy) {
    boolean patterned =
        Stream.of("warning", "critical")
            .flatMap(key -> section.get(key).stream())
            .anyMatch(limit -> threshold(limit).has("regex"));
    ModuleType type =
        section
            .get("type")
            .map(word -> word.oneOf(ModuleType.class))
            .orElse(patterned ? ModuleType.TEXT : ModuleType.NUMBER);
    if (type == ModuleType.KEEP_ALIVE && section.flag("async")) {
      throw section.required("async").mistake("a keep_alive module exists to notice silence");
    }
    return context.from(
        section,
        new ModuleDefinition(
            conversion(section, type),
            rules(section, type),
            section.flag("async"),
            section.get("interval").map(Setting::positiveDuration).orElse(null),
            section.flags(),
            section.list("tags").stream()
                .flatMap(tag -> Stream.ofNullable(tags.get(context.refer(DefinitionKind.TAG, tag))))
                .toList(),
            section.details(macros(section)),
            policy));
  }

  private static Conversion conversion(Section section, ModuleType type) {
    for (String key : List.of("multiplier", "valid_range")) {
      if (type == ModuleType.TEXT && section.has(key)) {
        throw section
            .required(key)
            .mistake("this applies to numbers, and the module's type is text");
      }
    }
    double multiplier = section.number("multiplier", 1);
    Optional<Section> range = section.get("valid_range").map(setting -> setting.section("min max"));
    double min =
        range
            .map(bounds -> bounds.number("min", Double.NEGATIVE_INFINITY))
            .orElse(Double.NEGATIVE_INFINITY);
    double max =
        range
            .map(bounds -> bounds.number("max", Double.POSITIVE_INFINITY))
            .orElse(Double.POSITIVE_INFINITY);
    if (max < min && max != 0) {
      throw section
          .required("valid_range")
          .mistake("max is below min, so every sample would be dropped");
    }
    // Pandora FMS writes a missing multiplier or bound as 0.
    return new Conversion(
        type,
        multiplier == 0 ? 1 : multiplier,
        min == max ? Double.NEGATIVE_INFINITY : min,
        max <= min ? Double.POSITIVE_INFINITY : max);
  }

  private StatusRules rules(Section section, ModuleType type) {
    Threshold warning =
        section.get("warning").map(limit -> threshold(limit, type)).orElse(Threshold.NEVER);
    Threshold critical =
        section.get("critical").map(limit -> threshold(limit, type)).orElse(Threshold.NEVER);
    boolean upOrDown = type == ModuleType.BOOLEAN || type == ModuleType.KEEP_ALIVE;
    return new StatusRules(
        warning,
        upOrDown && critical.equals(Threshold.NEVER) ? DOWN : critical,
        section.get("flip_flop").map(ModuleReader::flipFlop).orElse(FlipFlop.NONE),
        section.count("max_warnings", 0));
  }

  private static Section threshold(Setting setting) {
    return setting.section("min max regex inverse");
  }

  private Threshold threshold(Setting setting, ModuleType type) {
    Section section = threshold(setting);
    section.excludes("regex", "min", "max");
    if (section.has("regex") != (type == ModuleType.TEXT)) {
      throw setting.mistake(
          type == ModuleType.TEXT
              ? "a text module takes 'regex'"
              : "'regex' is for text modules; a number takes 'min' and 'max'");
    }
    if (section.has("regex")) {
      Setting regex = section.required("regex");
      return regex.text().isEmpty()
          ? Threshold.NEVER
          : new Threshold.Matching(regex.regex(Regex::caseSensitive), section.flag("inverse"));
    }
    if (!section.has("min") && !section.has("max")) {
      throw section.mistake("needs 'min' or 'max'");
    }
    double min = section.number("min", Double.NEGATIVE_INFINITY);
    double max = section.number("max", Double.POSITIVE_INFINITY);
    if (max <= min) {
      context.warn(
          setting,
          max == min
              ? "min equals max, so it never holds"
              : "max is below min, so there is no upper limit");
    }
    return max == min
        ? Threshold.NEVER
        : new Threshold.Range(
            min, max < min ? Double.POSITIVE_INFINITY : max, section.flag("inverse"));
  }

  private static FlipFlop flipFlop(Setting setting) {
    if (setting.isScalar()) {
      return new FlipFlop(setting.count(), setting.count(), setting.count(), false, Duration.ZERO);
    }
    Section section = setting.section("count normal warning critical keep_counters timeout");
    int count = section.count("count", 0);
    return new FlipFlop(
        section.count("normal", count),
        section.count("warning", count),
        section.count("critical", count),
        section.flag("keep_counters"),
        section.duration("timeout", Duration.ZERO));
  }

  private static List<Macro> macros(Section section) {
    List<Macro> macros = new ArrayList<>();
    for (Setting entry : section.get("macros").map(Setting::entries).orElse(List.of())) {
      if (!entry.key().matches("_?[A-Za-z0-9][A-Za-z0-9_-]{0,80}")) {
        throw entry.mistake("a macro's name is made of letters, digits, hyphens and underscores");
      }
      macros.add(new Macro("_" + entry.key().replaceAll("^_|_$", "") + "_", entry.text()));
    }
    List<Setting> parameters = section.list("plugin_fields");
    for (int number = 1; number <= parameters.size(); number++) {
      Section parameter = parameters.get(number - 1).section("label value");
      macros.add(new Macro("_plugin_param" + number + "_", parameter.text("value")));
      macros.add(new Macro("_plugin_param" + number + "_desc_", parameter.text("label")));
    }
    return macros;
  }
}
