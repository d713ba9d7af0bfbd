package org.tocsin.config.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tocsin.config.read.Setting;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.message.Draft;
import org.tocsin.core.text.Names;

/** Questions the texts of fields and run lines: unknown macros, and masks left by an export. */
final class TextChecks {
  private static final int MAX_NAME = 100;
  private static final Pattern WORD = Pattern.compile("(?<![\\w$-])_[a-z][\\w-]*+");
  private static final Pattern ENDS_LIKE_A_MACRO = Pattern.compile("_?[a-z0-9][\\w-]*(?<!_)_");

  /** The macros with a number or an id in their names. */
  private static final Pattern FAMILIES =
      Pattern.compile(
          "_(field([1-9]|1[0-9]|20)|add?ressn?_[1-9][0-9]{0,2}|modulegraph(th)?_[1-9][0-9]{0,3}h"
              + "|agentcustomfield_[a-z0-9]+|plugin_param[0-9]+(_desc)?|event_cf[a-z0-9]+|snmp_f[0-9]+)_");

  /** These go on with a name that only the running server knows. */
  private static final List<String> OPEN_ENDED = List.of("_moduledata_", "_event_cf");

  private final Definitions definitions;
  private final Doubts doubts;
  private final Set<String> known = new HashSet<>(Views.macroNames());

  TextChecks(Definitions definitions, Doubts doubts) {
    this.definitions = definitions;
    this.doubts = doubts;
    Stream.concat(
            definitions.settings().macros().stream(),
            Lint.modules(definitions).flatMap(module -> module.details().macros().stream()))
        .forEach(macro -> known.add(macro.name().toLowerCase(Locale.ROOT)));
  }

  void check() {
    definitions
        .commands()
        .values()
        .forEach(command -> checkMacros(doubts.origin(command).required("run")));
    definitions.actions().values().forEach(this::checkFields);
    Lint.templates(definitions).forEach(this::checkFields);
  }

  private void checkFields(Object owner) {
    Stream.of("fields", "recovery_fields")
        .flatMap(key -> doubts.origin(owner).get(key).stream())
        .flatMap(fields -> fields.entries().stream())
        .flatMap(field -> field.items().stream())
        .forEach(this::checkField);
  }

  private void checkField(Setting field) {
    if (field.text().equals(Draft.MASK)) {
      doubts.warn(
          field.mistake("this is the mask that stands for a secret in listings, not the secret"));
    }
    checkMacros(field);
  }

  private void checkMacros(Setting setting) {
    Matcher words = WORD.matcher(setting.text().toLowerCase(Locale.ROOT));
    while (words.find()) {
      String word = words.group();
      if (word.length() <= MAX_NAME && OPEN_ENDED.stream().noneMatch(word::contains)) {
        unknownIn(word).ifPresent(name -> doubts.warn(setting.mistake(complaint(name))));
      }
    }
  }

  private String complaint(String name) {
    return "there is no macro " + Names.quote(name) + doubts.suggestion(name, known);
  }

  /**
   * Returns what is left to look like a macro once the known ones are read, as in {@code
   * _agent_-_modul_}. Of {@code _agent_name_} it returns all, as {@code _agent_} was not meant.
   */
  private Optional<String> unknownIn(String word) {
    int lastMacro = 0;
    int rest = 0;
    int at = 0;
    while (at >= 0) {
      int end = endOfMacro(word, at);
      if (end > at) {
        lastMacro = at;
        rest = end;
      }
      at = word.indexOf('_', Math.max(end, at + 1));
    }
    String left = word.substring(rest).replaceAll("^-+|-+$", "");
    return ENDS_LIKE_A_MACRO.matcher(left).matches()
        ? Optional.of(left.startsWith("_") ? left : word.substring(lastMacro))
        : Optional.empty();
  }

  private int endOfMacro(String word, int start) {
    for (int last = word.lastIndexOf('_'); last > start; last = word.lastIndexOf('_', last - 1)) {
      String name = word.substring(start, last + 1);
      if (known.contains(name) || FAMILIES.matcher(name).matches()) {
        return last + 1;
      }
    }
    return start;
  }
}
