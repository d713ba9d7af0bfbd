package org.tocsin.config.read;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.correlation.Rule;
import org.tocsin.core.correlation.RuleException;
import org.tocsin.core.correlation.TrapFilter;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Counting;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Settings;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.definition.Template;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Regex;

/** Reads correlation alerts and trap alerts. */
final class StandaloneReader {
  private static final String COMMON_KEYS =
      "group priority min_alerts max_alerts time_threshold fields disable_event actions standby disabled quiet";
  private static final String CORRELATION_KEYS =
      COMMON_KEYS
          + " rule window group_by mode reset_counter recovery recovery_fields schedule default_action";
  private static final String TRAP_KEYS =
      COMMON_KEYS + " oid type value source all_bindings bindings position";
  private static final Duration DEFAULT_WINDOW = Duration.ofHours(1);
  private static final Duration MAX_WINDOW = Duration.ofDays(366);
  private static final int MAX_BINDING_FILTERS = 20;

  private final Context context;
  private final TemplateReader templates;
  private final AlertReader alerts;
  private final Settings settings;

  StandaloneReader(
      Context context, TemplateReader templates, AlertReader alerts, Settings settings) {
    this.context = context;
    this.templates = templates;
    this.alerts = alerts;
    this.settings = settings;
  }

  List<StandaloneAlert> readCorrelations() {
    return context.each(DefinitionKind.CORRELATION, this::correlation);
  }

  /** Returns them in the order in which they are tried. */
  List<StandaloneAlert> readTraps() {
    return context.each(DefinitionKind.TRAP, this::trap).stream()
        .sorted(
            Comparator.comparingInt(
                alert -> ((Condition.Trapped) alert.template().condition()).position()))
        .toList();
  }

  private StandaloneAlert correlation(Item item) {
    Section section = section(item, CORRELATION_KEYS, DefinitionKind.TEMPLATE);
    Rule rule = rule(section.required("rule"));
    Condition condition =
        new Condition.Correlated(
            rule,
            window(section, rule),
            section
                .get("group_by")
                .map(word -> word.oneOf(Condition.Grouping.class))
                .orElse(Condition.Grouping.NONE),
            section
                .get("mode")
                .map(word -> word.oneOf(List.of("pass", "drop")))
                .orElse("pass")
                .equals("drop"));
    return alert(
        section, templates.read(item, section, condition, TemplateReader.counting(section)));
  }

  private StandaloneAlert trap(Item item) {
    Section section = section(item, TRAP_KEYS, DefinitionKind.TEMPLATE, DefinitionKind.CORRELATION);
    TrapFilter filter =
        new TrapFilter(
            section.text("oid"),
            section.get("type").map(type -> type.integer(-1, 6)).orElse(-1),
            pattern(section, "value"),
            pattern(section, "source"),
            pattern(section, "all_bindings"),
            bindings(section));
    // A trap alert fires on match number min_alerts, where a template fires on the one after.
    Counting counting =
        new Counting(
            Math.max(section.count("min_alerts", 0) - 1, 0),
            section.count("max_alerts", 1),
            section.duration("time_threshold", Duration.ZERO),
            false,
            false);
    return alert(
        section,
        templates.read(
            item, section, new Condition.Trapped(filter, section.count("position", 0)), counting));
  }

  /** Notifications and events name it where they name a template, so the names must differ. */
  private Section section(Item item, String keys, DefinitionKind... rivals) {
    Section section = Section.of(item, keys);
    for (DefinitionKind rival : rivals) {
      if (context.names(rival).contains(item.name())) {
        throw section.required("name").mistake("a " + rival.noun() + " has this name already");
      }
    }
    return section;
  }

  private StandaloneAlert alert(Section section, Template template) {
    return context.from(
        section, new StandaloneAlert(template, alerts.assignments(section), section.flags()));
  }

  private static Rule rule(Setting setting) {
    try {
      return Rule.parse(setting.text());
    } catch (RuleException e) {
      throw setting.mistake(String.valueOf(e.getMessage()));
    }
  }

  private Duration window(Section section, Rule rule) {
    List<Optional<Duration>> bounds =
        rule.kinds().stream()
            .map(
                kind ->
                    Optional.ofNullable(
                        kind == org.tocsin.core.correlation.Item.Kind.LOG
                            ? settings.logWindow()
                            : settings.eventWindow()))
            .toList();
    Setting own = section.get("window").orElse(null);
    if (own == null) {
      return Collections.min(bounds.stream().map(bound -> bound.orElse(DEFAULT_WINDOW)).toList());
    }
    Duration longest =
        Collections.min(bounds.stream().map(bound -> bound.orElse(MAX_WINDOW)).toList());
    if (own.positiveDuration().compareTo(longest) > 0) {
      throw own.mistake(
          "it is longer than "
              + Durations.format(longest)
              + ", which event_window and log_window allow");
    }
    return own.positiveDuration();
  }

  private static @Nullable Regex pattern(Section section, String key) {
    return section
        .get(key)
        .filter(pattern -> !pattern.text().isEmpty())
        .map(pattern -> pattern.regex(Regex::ignoringCase))
        .orElse(null);
  }

  private static SortedMap<Integer, Regex> bindings(Section section) {
    SortedMap<Integer, Regex> filters = new TreeMap<>();
    for (Setting filter : section.get("bindings").map(Setting::entries).orElse(List.of())) {
      if (!filter.key().matches("[1-9][0-9]{0,2}") || filters.size() == MAX_BINDING_FILTERS) {
        throw filter.mistake(
            "bindings maps at most " + MAX_BINDING_FILTERS + " positions, from 1, to patterns");
      }
      filters.put(Integer.parseInt(filter.key()), filter.regex(Regex::caseSensitive));
    }
    return filters;
  }
}
