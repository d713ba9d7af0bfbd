package org.tocsin.config.read;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.tocsin.api.Priority;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Counting;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.Wording;
import org.tocsin.core.schedule.Schedule;
import org.tocsin.core.text.Names;

/** Reads templates. */
final class TemplateReader {
  private static final String KEYS =
      "group priority condition recovery_condition min_alerts max_alerts time_threshold reset_counter recovery"
          + " schedule default_action fields recovery_fields disable_event repeat_while_unknown silent_recovery";

  private final Context context;
  private final FieldsReader fields;
  private final TimeReader times;

  TemplateReader(Context context, FieldsReader fields, TimeReader times) {
    this.context = context;
    this.fields = fields;
    this.times = times;
  }

  Template read(Item item) {
    Section section = Section.of(item, KEYS);
    Condition condition = ConditionReader.read(section.required("condition"));
    if (condition instanceof Condition.Trend && section.has("recovery_condition")) {
      throw section
          .required("recovery_condition")
          .mistake("an equation has no single value to test");
    }
    return read(item, section, condition, counting(section));
  }

  /** Reads the keys that correlation and trap alerts share with templates. */
  Template read(Item item, Section section, Condition condition, Counting counting) {
    Wording wording = fields.ofTemplate(section);
    String group =
        section.get("group").map(name -> context.mention(DefinitionKind.GROUP, name)).orElse(null);
    return context.from(
        section,
        new Template(
            item.name(),
            section.text("description"),
            section
                .get("priority")
                .map(word -> word.oneOf(Priority.class))
                .orElse(Priority.WARNING),
            condition,
            section.get("recovery_condition").map(ConditionReader::readImmediate).orElse(null),
            counting,
            section
                .get("schedule")
                .map(schedule -> times.schedule(schedule, group))
                .orElse(Schedule.ALWAYS),
            section
                .get("default_action")
                .map(action -> context.refer(DefinitionKind.ACTION, action))
                .orElse(null),
            new Wording(
                wording.firing(), wording.recovery(), condition instanceof Condition.Trapped),
            Arrays.stream(Template.Option.values())
                .filter(option -> section.flag(Names.of(option)))
                .collect(Collectors.toUnmodifiableSet())));
  }

  static Counting counting(Section section) {
    return new Counting(
        section.count("min_alerts", Counting.DEFAULT.minAlerts()),
        section.count("max_alerts", Counting.DEFAULT.maxAlerts()),
        section.duration("time_threshold", Counting.DEFAULT.window()),
        section.flag("reset_counter"),
        section
            .get("recovery")
            .map(Setting::flag)
            .orElse(section.has("recovery_condition") || section.flag("silent_recovery")));
  }
}
