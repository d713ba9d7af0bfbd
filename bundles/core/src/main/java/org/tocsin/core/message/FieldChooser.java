package org.tocsin.core.message;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Message;

/** Decides which of an action's and a template's texts fills each field. */
final class FieldChooser {
  private static final String RECOVERY_MARK = "[RECOVER]";

  /** A mark would break these, and a script does not have to say which of its fields are prose. */
  private static final Pattern PATH_OR_URL = Pattern.compile("(\\.{0,2}/|[a-z]+://)\\S*");

  private final Wording action;
  private final Wording template;
  private final boolean recovery;
  private final int templatePositions;

  private FieldChooser(Notification notification, List<FieldSpec> fields, CommandSpec command) {
    action = notification.route().wording();
    template = notification.decision().wording();
    recovery = notification.decision().kind() == Message.Kind.RECOVERED;
    templatePositions = notification.route().templatePositions(fields, command);
  }

  /** Returns the unexpanded text of each field by position; empty where nothing sets one. */
  static List<String> choose(
      Notification notification, List<FieldSpec> fields, CommandSpec command) {
    FieldChooser chooser = new FieldChooser(notification, fields, command);
    // Few of the positions are ever asked for.
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return chooser.text(index < fields.size() ? fields.get(index) : null, index + 1);
      }

      @Override
      public int size() {
        return FieldKey.MAX_POSITION;
      }
    };
  }

  /** Tells whether a digest may take the place of a prose field's text. */
  static boolean isReplaceable(String text, FieldSpec field) {
    boolean described = FieldKey.parse(field.name()) instanceof FieldKey.Name;
    return described || (!text.isEmpty() && !PATH_OR_URL.matcher(text).matches());
  }

  private String text(@Nullable FieldSpec field, int position) {
    FieldKey.Position byPosition = new FieldKey.Position(position);
    FieldKey byName = field == null ? byPosition : new FieldKey.Name(field.name());
    String firing = first(action.firing(), template.firing(), byName, byPosition).orElse("");
    if (!recovery) {
      return firing;
    }
    boolean marked =
        field != null
            && field.isProse()
            && !firing.isEmpty()
            && !PATH_OR_URL.matcher(firing).matches();
    return first(action.recovery(), template.recovery(), byName, byPosition)
        .orElse(marked ? RECOVERY_MARK + firing : firing);
  }

  private Optional<String> first(
      Fields ofAction, Fields ofTemplate, FieldKey name, FieldKey.Position position) {
    Optional<String> fromAction = either(ofAction.get(name), ofAction.get(position));
    Optional<String> fromTemplate =
        either(
            name instanceof FieldKey.Name ? ofTemplate.get(name) : Optional.empty(),
            position.number() <= templatePositions ? ofTemplate.get(position) : Optional.empty());
    return template.overriding()
        ? either(fromTemplate, fromAction)
        : either(fromAction, fromTemplate);
  }

  private static Optional<String> either(Optional<String> preferred, Optional<String> other) {
    return preferred.isPresent() ? preferred : other;
  }
}
