package org.tocsin.core.message;

import java.util.Arrays;
import java.util.List;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.TextKind;

/** One field of a {@link CommandSpec}. See {@link Field} for the meaning of the parts. */
public record FieldSpec(
    String name,
    String label,
    TextKind kind,
    Field.Role role,
    boolean required,
    boolean secret,
    List<Choice> choices) {

  public FieldSpec {
    choices = List.copyOf(choices);
  }

  static FieldSpec of(Field field) {
    return new FieldSpec(
        field.name(),
        field.label(),
        field.kind(),
        field.role(),
        field.required(),
        field.secret(),
        Arrays.stream(field.choices()).map(value -> new Choice(value, value)).toList());
  }

  /**
   * Returns the field that a script has at a position it does not describe. As in Pandora FMS, all
   * but the first are taken for text that a person reads.
   */
  public static FieldSpec undescribed(int position) {
    Field.Role role = position == 1 ? Field.Role.SETTING : Field.Role.BODY;
    return new FieldSpec("field" + position, "", TextKind.PLAIN, role, false, false, List.of());
  }

  /** Tells whether the choices, if there are any, include a value. */
  public boolean allows(String value) {
    return choices.isEmpty() || choices.stream().anyMatch(choice -> choice.value().equals(value));
  }

  boolean isProse() {
    return role == Field.Role.SUBJECT || role == Field.Role.BODY;
  }

  /** A value that the field allows, and what to call it. */
  public record Choice(String value, String label) {}
}
