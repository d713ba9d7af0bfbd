package org.tocsin.input.pandora;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Conversion;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.Details;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.FlipFlop;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.StatusRules;
import org.tocsin.core.definition.Tag;
import org.tocsin.core.definition.Threshold;
import org.tocsin.core.input.DescribedModule;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Regex;

/** Reads the settings in a {@code module} element. As in Pandora FMS, 0 stands for "not set". */
final class ModuleReader {
  private static final Map<String, ModuleType> TYPES =
      Map.of(
          "", ModuleType.NUMBER,
          "generic_data", ModuleType.NUMBER,
          "async_data", ModuleType.NUMBER,
          "generic_proc", ModuleType.BOOLEAN,
          "async_proc", ModuleType.BOOLEAN,
          "generic_data_string", ModuleType.TEXT,
          "async_string", ModuleType.TEXT,
          "generic_data_inc", ModuleType.RATE,
          "generic_data_inc_abs", ModuleType.DELTA,
          "keep_alive", ModuleType.KEEP_ALIVE);
  private static final Map<Detail, String> DETAILS =
      Map.of(
          Detail.DESCRIPTION, "description",
          Detail.UNIT, "unit",
          Detail.MODULE_GROUP, "module_group",
          Detail.CUSTOM_ID, "custom_id",
          Detail.CRITICAL_INSTRUCTIONS, "critical_instructions",
          Detail.WARNING_INSTRUCTIONS, "warning_instructions",
          Detail.UNKNOWN_INSTRUCTIONS, "unknown_instructions");
  private static final Threshold DOWN = new Threshold.Range(0, 1, false);
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private final Element module;
  private final String place;
  private final Remarks remarks;

  ModuleReader(Element module, String place, Remarks remarks) {
    this.module = module;
    this.place = place;
    this.remarks = remarks;
  }

  /** Returns the module, unless its type is unknown. */
  Optional<DescribedModule> read(Duration agentInterval) {
    String typeName = module.setting("type");
    ModuleType type = TYPES.get(typeName);
    if (type == null) {
      remarks.add(place + ": the type " + Names.quote(typeName) + " is unknown");
      return Optional.empty();
    }
    boolean async = typeName.startsWith("async_");
    ModuleDefinition definition =
        new ModuleDefinition(
            conversion(type),
            rules(type, async),
            async,
            interval(agentInterval),
            flags(),
            Settings.commaList(module.setting("tags")).stream()
                .map(name -> new Tag(name, Details.NONE))
                .toList(),
            Settings.details(DETAILS, module::setting, List.of()),
            "");
    List<String> templates =
        Settings.names(module.all("alert_template").stream().map(Element::text));
    return Optional.of(new DescribedModule(definition, templates));
  }

  private Conversion conversion(ModuleType type) {
    double factor = number("post_process");
    double min = number("min");
    double max = number("max");
    return new Conversion(
        type,
        factor == 0 ? 1 : factor,
        min == max ? -UNBOUNDED : min,
        max <= min ? UNBOUNDED : max);
  }

  private StatusRules rules(ModuleType type, boolean async) {
    Threshold critical = threshold("critical", type);
    boolean upOrDown = type == ModuleType.BOOLEAN || type == ModuleType.KEEP_ALIVE;
    return new StatusRules(
        threshold("warning", type),
        upOrDown && critical.equals(Threshold.NEVER) ? DOWN : critical,
        flipFlop(async),
        0);
  }

  private Threshold threshold(String level, ModuleType type) {
    boolean inverse = isSet(level + "_inverse");
    if (type == ModuleType.TEXT) {
      return matching("str_" + level, inverse);
    }
    double min = number("min_" + level);
    double max = number("max_" + level);
    return min == max
        ? Threshold.NEVER
        : new Threshold.Range(min, max < min ? UNBOUNDED : max, inverse);
  }

  private Threshold matching(String key, boolean inverse) {
    String pattern = module.setting(key);
    try {
      return pattern.isEmpty()
          ? Threshold.NEVER
          : new Threshold.Matching(Regex.caseSensitive(pattern), inverse);
    } catch (PatternSyntaxException e) {
      remarks.add(place + ", " + key + ": " + e.getDescription());
      return Threshold.NEVER;
    }
  }

  private FlipFlop flipFlop(boolean async) {
    boolean each = isSet("each_ff");
    Duration timeout = async ? Settings.period(number("ff_timeout")) : null;
    return new FlipFlop(
        count(each ? "min_ff_event_normal" : "min_ff_event"),
        count(each ? "min_ff_event_warning" : "min_ff_event"),
        count(each ? "min_ff_event_critical" : "min_ff_event"),
        isSet("ff_type"),
        requireNonNullElse(timeout, Duration.ZERO));
  }

  private @Nullable Duration interval(Duration agentInterval) {
    Duration cron = Settings.period(number("cron_interval"));
    double factor = number("module_interval");
    if (cron != null || factor == 1) {
      return cron;
    }
    return Settings.period(factor * (double) agentInterval.toSeconds());
  }

  private Set<Flag> flags() {
    return Stream.of(Flag.DISABLED, Flag.QUIET)
        .filter(flag -> isSet(Names.of(flag)))
        .collect(Collectors.toUnmodifiableSet());
  }

  private boolean isSet(String key) {
    return number(key) != 0;
  }

  private int count(String key) {
    return (int) Math.max(0, number(key));
  }

  private double number(String key) {
    return remarks.number(place + ", " + key, module.setting(key));
  }
}
