package org.tocsin.config;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.config.tree.Node;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.message.Route;

/** Hides the secret fields of actions and templates. */
final class SecretMask {
  static final List<String> FIELD_MAPS = List.of("fields", "recovery_fields");

  private final Map<String, List<FieldSpec>> declared = new HashMap<>();

  /** The keys, by template, that fill a secret field of one of its actions by position. */
  private final Map<String, Set<String>> secretPositions = new HashMap<>();

  SecretMask(Map<String, CommandSpec> deployed, Definitions definitions) {
    deployed.forEach((name, command) -> declared.put(name, command.fields()));
    definitions
        .commands()
        .forEach((name, command) -> declared.put(name, command.script().fields()));
    definitions
        .alerts()
        .forEach(
            rule ->
                note(
                    definitions,
                    requireNonNull(definitions.templates().get(rule.template())),
                    rule.assignments()));
    definitions.templates().values().forEach(template -> note(definitions, template, List.of()));
    Stream.concat(definitions.correlations().stream(), definitions.traps().stream())
        .forEach(alert -> note(definitions, alert.template(), alert.assignments()));
  }

  private void note(Definitions definitions, Template template, List<Assignment> steps) {
    List<Route> routes =
        Stream.concat(
                steps.stream().map(Assignment::action), Stream.ofNullable(template.defaultAction()))
            .flatMap(action -> definitions.routes(action).stream())
            .toList();
    for (Route route : routes) {
      List<FieldSpec> fields = declared.getOrDefault(route.command(), List.of());
      for (int index = 0; index < fields.size(); index++) {
        if (fields.get(index).secret()) {
          secretPositions
              .computeIfAbsent(template.name(), any -> new HashSet<>())
              .add("field" + (index + 1));
        }
      }
    }
  }

  /** Masks the secrets. While an action's Command is missing, any of its fields might be one. */
  Node.Mapping hide(DefinitionKind kind, Node.Mapping item) {
    if (kind == DefinitionKind.TEMPLATE
        || kind == DefinitionKind.CORRELATION
        || kind == DefinitionKind.TRAP) {
      return hide(
          item,
          key ->
              secretPositions.getOrDefault(item.text("name").orElse(""), Set.of()).contains(key)
                  || declared.values().stream()
                      .flatMap(List::stream)
                      .anyMatch(field -> field.secret() && field.name().equals(key)));
    }
    if (kind != DefinitionKind.ACTION) {
      return item;
    }
    List<FieldSpec> fields = declared.get(item.text("command").orElse(""));
    return hide(
        item,
        key ->
            fields == null
                || IntStream.range(0, fields.size())
                    .anyMatch(i -> isSecret(fields.get(i), i + 1, key)));
  }

  /** Puts back the secrets for which a changed definition still has the mask. */
  static Node.Mapping restore(Node.Mapping changed, Node.Mapping original) {
    Node.Mapping restored = changed;
    for (String map : FIELD_MAPS) {
      if (changed.get(map).orElse(null) instanceof Node.Mapping fields
          && original.get(map).orElse(null) instanceof Node.Mapping secrets) {
        restored =
            restored.with(
                map,
                replace(fields, key -> isMask(fields, key) ? secrets.get(key).orElse(null) : null));
      }
    }
    return restored;
  }

  private static boolean isSet(Node.Mapping fields, String key) {
    return fields.get(key).isPresent() && !fields.text(key).equals(Optional.of(""));
  }

  private static boolean isMask(Node.Mapping fields, String key) {
    return fields.text(key).filter(Draft.MASK::equals).isPresent();
  }

  private static boolean isSecret(FieldSpec field, int position, String key) {
    return field.secret() && (field.name().equals(key) || key.equals("field" + position));
  }

  private static Node.Mapping hide(Node.Mapping item, Predicate<String> secret) {
    Node.Mapping hidden = item;
    for (String map : FIELD_MAPS) {
      if (item.get(map).orElse(null) instanceof Node.Mapping fields) {
        hidden =
            hidden.with(
                map,
                replace(
                    fields,
                    key ->
                        secret.test(key) && isSet(fields, key)
                            ? Node.Scalar.of(Draft.MASK)
                            : null));
      }
    }
    return hidden;
  }

  private static Node.Mapping replace(
      Node.Mapping fields, Function<String, @Nullable Node> replacement) {
    return new Node.Mapping(
        fields.place(),
        fields.pairs().stream()
            .map(
                pair ->
                    new Node.Pair(
                        pair.key(),
                        requireNonNullElse(replacement.apply(pair.key().text()), pair.value())))
            .toList());
  }
}
