package org.tocsin.config.read;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.TextKind;
import org.tocsin.config.tree.Node;
import org.tocsin.core.definition.ScriptCommand;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.FieldKey;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.message.Script;
import org.tocsin.core.text.Names;

/** Reads the commands that operators define with a run line. */
final class CommandReader {
  private static final String FIELD_KEYS = "name label kind role choices secret required";

  private CommandReader() {}

  static ScriptCommand read(Context context, Item item, Map<String, CommandSpec> deployed) {
    Section section = Section.of(item, "run timeout fields group");
    section.get("group").ifPresent(Setting::name);
    if (deployed.containsKey(item.name())) {
      throw section
          .required("name")
          .mistake(
              Names.quote(item.name())
                  + " is a Command that a bundle provides; choose another name");
    }
    Setting run = section.required("run");
    if (run.text().isBlank()) {
      throw run.mistake("the line is empty");
    }
    List<FieldSpec> fields = new ArrayList<>();
    for (Setting described : section.list("fields")) {
      FieldSpec field = field(described.section(FIELD_KEYS), fields.size() + 1);
      if (fields.size() == FieldKey.MAX_POSITION) {
        throw described.mistake("a command has at most " + FieldKey.MAX_POSITION + " fields");
      }
      if (fields.stream().anyMatch(other -> clash(field, other))) {
        throw described.mistake("an earlier field has the same name, or also lists recipients");
      }
      fields.add(field);
    }
    Duration limit =
        section
            .get("timeout")
            .map(Setting::positiveDuration)
            .orElse(ScriptCommand.DEFAULT_TIME_LIMIT);
    return context.from(
        section,
        new ScriptCommand(
            item.name(), section.text("description"), new Script(run.text(), fields), limit));
  }

  private static boolean clash(FieldSpec one, FieldSpec other) {
    return one.name().equals(other.name())
        || (one.role() == Field.Role.RECIPIENTS && other.role() == Field.Role.RECIPIENTS);
  }

  private static FieldSpec field(Section section, int position) {
    String name = section.get("name").map(Setting::text).orElse("field" + position);
    if (section.has("name") && (!name.matches("[a-z][a-z0-9_]*") || name.matches("field[0-9]+"))) {
      throw section
          .required("name")
          .mistake(
              "a field's name is lower-case letters, digits and underscores, and is not a position");
    }
    TextKind kind =
        section.get("kind").map(word -> word.oneOf(TextKind.class)).orElse(TextKind.PLAIN);
    List<FieldSpec.Choice> choices =
        section.get("choices").map(CommandReader::choices).orElse(List.of());
    boolean prose =
        Set.of("subject", "message", "body", "text").contains(name)
            && (kind == TextKind.PLAIN || kind == TextKind.LINE || kind == TextKind.HTML);
    Field.Role usual =
        !prose ? Field.Role.SETTING : name.equals("subject") ? Field.Role.SUBJECT : Field.Role.BODY;
    Field.Role role = section.get("role").map(word -> word.oneOf(Field.Role.class)).orElse(usual);
    return new FieldSpec(
        name,
        section.text("label"),
        kind,
        role,
        section.flag("required"),
        section.flag("secret"),
        choices);
  }

  /** Takes a list of values, a map of values to labels, or Pandora FMS's {@code value,label;…}. */
  private static List<FieldSpec.Choice> choices(Setting setting) {
    if (setting.isScalar()) {
      return Arrays.stream(setting.text().split(";"))
          .map(pair -> pair.split(",", 2))
          .map(pair -> new FieldSpec.Choice(pair[0].strip(), pair[pair.length - 1].strip()))
          .toList();
    }
    return setting.node() instanceof Node.Mapping
        ? setting.entries().stream()
            .map(entry -> new FieldSpec.Choice(entry.key(), entry.text()))
            .toList()
        : setting.items().stream()
            .map(value -> new FieldSpec.Choice(value.text(), value.text()))
            .toList();
  }
}
