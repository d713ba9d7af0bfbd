package org.tocsin.config.read;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tocsin.config.tree.Node;
import org.tocsin.core.definition.ScriptCommand;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.FieldKey;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.message.Fields;
import org.tocsin.core.message.Wording;
import org.tocsin.core.text.Names;

/** Reads the fields of actions and templates, and checks them against what Commands declare. */
final class FieldsReader {
  private final Context context;
  private final Map<String, CommandSpec> deployed;
  private final Map<String, ScriptCommand> scripts;
  private final Set<String> allFieldNames;

  FieldsReader(
      Context context, Map<String, CommandSpec> deployed, Map<String, ScriptCommand> scripts) {
    this.context = context;
    this.deployed = deployed;
    this.scripts = scripts;
    allFieldNames =
        Stream.concat(
                deployed.values().stream().map(CommandSpec::fields),
                scripts.values().stream().map(command -> command.script().fields()))
            .flatMap(List::stream)
            .map(FieldSpec::name)
            .collect(Collectors.toSet());
  }

  /** Reads an action's fields. Those for a Command that is not deployed cannot be checked. */
  Wording ofAction(Section section, String command) {
    ScriptCommand script = scripts.get(command);
    CommandSpec spec = deployed.get(command);
    List<FieldSpec> declared =
        script != null ? script.script().fields() : spec != null ? spec.fields() : null;
    return wording(
        section,
        (field, all) -> {
          if (declared != null) {
            checkDeclared(field, all, declared, command);
          }
        });
  }

  /** Reads a template's fields, which may be meant for any Command. */
  Wording ofTemplate(Section section) {
    return wording(
        section,
        (field, all) -> {
          if (FieldKey.parse(field.key()) instanceof FieldKey.Name
              && !allFieldNames.contains(field.key())) {
            doubt(field, field.key(), allFieldNames, "no Command has such a field");
          }
        });
  }

  /**
   * Questions a name that a bundle deployed later could still make right. It is refused only if it
   * is one slip of the keyboard from a name that exists.
   */
  void doubt(Setting setting, String name, Collection<String> known, String cause) {
    Optional<String> meant = Slips.meant(name, known);
    if (meant.isPresent()) {
      throw setting.mistake(cause + "; did you mean " + Names.quote(meant.get()) + "?");
    }
    context.warn(setting, cause + Names.suggestion(name, known));
  }

  private static Wording wording(Section section, BiConsumer<Setting, List<Setting>> check) {
    return new Wording(fields(section, "fields", check), fields(section, "recovery_fields", check));
  }

  private static Fields fields(
      Section section, String key, BiConsumer<Setting, List<Setting>> check) {
    List<Setting> all = section.get(key).map(Setting::entries).orElse(List.of());
    Fields fields = Fields.NONE;
    for (Setting field : all) {
      if (Slips.isCutOff(new Node.Pair(Node.Scalar.of(field.key()), field.node()))) {
        // The key is not shown: it may be the rest of a secret.
        throw field.node().mistake(key + ": a field has no name; " + Slips.CUT_OFF);
      }
      if (field.key().matches("field[0-9]+")
          && FieldKey.parse(field.key()) instanceof FieldKey.Name) {
        throw field.mistake("positions run from field1 to field" + FieldKey.MAX_POSITION);
      }
      check.accept(field, all);
      fields = fields.with(field.key(), text(field));
    }
    return fields;
  }

  /** Recipients may be written as a list. */
  private static String text(Setting field) {
    boolean recipients = field.key().equals("to") && field.node() instanceof Node.Sequence;
    return recipients
        ? field.items().stream().map(Setting::text).collect(Collectors.joining(", "))
        : field.text();
  }

  private static void checkDeclared(
      Setting field, List<Setting> all, List<FieldSpec> declared, String command) {
    List<String> names = declared.stream().map(FieldSpec::name).toList();
    int index =
        FieldKey.parse(field.key()) instanceof FieldKey.Position position
            ? position.number() - 1
            : names.indexOf(field.key());
    if (index < 0) {
      throw field.mistake(
          Names.quote(command)
              + " has no such field"
              + Names.suggestion(field.key(), names.isEmpty() ? List.of("field1") : names));
    }
    if (index >= declared.size()) {
      return;
    }
    FieldSpec spec = declared.get(index);
    if (!field.key().equals(spec.name())
        && all.stream().anyMatch(other -> other.key().equals(spec.name()))) {
      throw field.mistake(
          "this is the field " + Names.quote(spec.name()) + ", which is set by name too");
    }
    String text = text(field);
    if (!text.isEmpty() && !spec.allows(text) && !text.matches("(?s).*_\\w+_.*")) {
      List<String> values = spec.choices().stream().map(FieldSpec.Choice::value).toList();
      throw field.mistake(
          "it must be one of " + String.join(", ", values) + Names.suggestion(text, values));
    }
  }
}
