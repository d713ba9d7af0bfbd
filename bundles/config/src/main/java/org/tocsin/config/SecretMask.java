package org.tocsin.config;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tocsin.config.tree.Node;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.ScriptCommand;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.FieldSpec;

/** Hides the secret fields of actions and templates. */
final class SecretMask {
  static final List<String> FIELD_MAPS = List.of("fields", "recovery_fields");

  private final Map<String, List<FieldSpec>> declared = new HashMap<>();

  SecretMask(Map<String, CommandSpec> deployed, Map<String, ScriptCommand> scripts) {
    deployed.forEach((name, command) -> declared.put(name, command.fields()));
    scripts.forEach((name, command) -> declared.put(name, command.script().fields()));
  }

  /** Masks the secrets. While an action's Command is missing, any of its fields might be one. */
  Node.Mapping hide(DefinitionKind kind, Node.Mapping item) {
    if (kind == DefinitionKind.TEMPLATE
        || kind == DefinitionKind.CORRELATION
        || kind == DefinitionKind.TRAP) {
      return hide(
          item,
          key ->
              declared.values().stream()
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
                map, replace(fields, key -> secret.test(key) ? Node.Scalar.of(Draft.MASK) : null));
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
