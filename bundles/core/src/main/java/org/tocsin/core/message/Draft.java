package org.tocsin.core.message;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.api.command.Chart;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.TextKind;

/** A notification matched to the fields of its Command, from which messages are made. */
public final class Draft {
  /** What stands for a secret in a listing. */
  public static final String MASK = "********";

  private static final Pattern ORIGIN =
      Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*://)(?:[^/?#]*@)?([^/?#]*)");
  private static final Pattern LIST_ITEM = Pattern.compile("(?:\"[^\"]*+\"|[^,])++");

  private final Notification notification;
  private final CommandSpec command;
  private final List<FieldSpec> fields;
  private final FieldRenderer renderer;
  private final FieldRenderer masked;

  /** Matches a notification to the Command that its route names as the provider. */
  public Draft(Notification notification, CommandSpec command) {
    this.notification = notification;
    this.command = command;
    Script script = notification.route().script();
    fields = script == null ? command.fields() : script.allFields();
    List<String> texts = FieldChooser.choose(notification, fields, command);
    renderer = new FieldRenderer(notification.decision(), fields, texts, false);
    masked = new FieldRenderer(notification.decision(), fields, texts, true);
  }

  private Draft(Draft original, List<String> texts, Decision decision) {
    notification = original.notification;
    command = original.command;
    fields = original.fields;
    renderer = new FieldRenderer(decision, fields, texts, false);
    masked = new FieldRenderer(decision, fields, texts, true);
  }

  public Notification notification() {
    return notification;
  }

  /** Returns the time that one attempt may take. */
  public Duration timeLimit() {
    return requireNonNullElse(notification.route().timeLimit(), command.timeLimit());
  }

  /** Returns whom to send to: at least one, which is empty if the Command has no such field. */
  public List<String> recipients() {
    Set<String> recipients = new LinkedHashSet<>();
    for (FieldSpec field : fields) {
      if (field.role() == Field.Role.RECIPIENTS) {
        LIST_ITEM
            .matcher(text(field))
            .results()
            .forEach(item -> recipients.add(item.group().strip()));
      }
    }
    recipients.remove("");
    return recipients.isEmpty() ? List.of("") : List.copyOf(recipients);
  }

  /** Names where a recipient's message goes, fit for a listing. A URL shows only its origin. */
  public String destination(String recipient) {
    String destination = recipient;
    for (FieldSpec field : fields) {
      String place = field.role() == Field.Role.DESTINATION ? place(field) : "";
      if (!place.isEmpty()) {
        destination = destination.isEmpty() ? place : destination + " " + place;
      }
    }
    return destination;
  }

  /** Says why no attempt can succeed, if the fields break the Command's declaration. */
  public Optional<String> defect() {
    for (FieldSpec field : fields) {
      if (field.required() && text(field).isBlank()) {
        return Optional.of("the required field '" + field.name() + "' is empty");
      }
      if (!field.choices().isEmpty() && !text(field).isEmpty() && !field.allows(text(field))) {
        List<String> values = field.choices().stream().map(FieldSpec.Choice::value).toList();
        return Optional.of("the field '" + field.name() + "' must be one of " + values);
      }
    }
    return Optional.empty();
  }

  /** Returns the fields that are set, in their order, leaving out the secret ones. */
  public List<Shown> visibleFields() {
    List<Shown> shown = new ArrayList<>();
    for (FieldSpec field : fields) {
      String text = field.secret() ? "" : masked.field(position(field), field.kind(), chart -> "");
      if (!text.isEmpty()) {
        shown.add(new Shown(field.name(), text));
      }
    }
    return shown;
  }

  /** Returns the script as it will run, with secrets masked, if the route has one. */
  public Optional<String> visibleScript() {
    return Optional.ofNullable(notification.route().script()).map(masked::script);
  }

  /** Removes the values of secret fields from a text, such as a peer's answer. */
  public String redact(String text) {
    String clean = text;
    for (FieldSpec field : fields) {
      String secret = field.secret() ? text(field) : "";
      if (!secret.isEmpty()) {
        clean = clean.replace(secret, place(field));
      }
    }
    return clean;
  }

  /** Returns the message for one of the {@link #recipients}. */
  public Message message(String recipient, Function<ChartRequest, Optional<Chart>> history) {
    Decision decision = notification.decision();
    Envelope envelope =
        new Envelope(notification.id(), decision.kind(), decision.summary(), recipient);
    return new DraftMessage(this, envelope, history);
  }

  /** Returns one message that stands for many, addressed like this one. */
  public Message digest(String recipient, Digest digest) {
    // The digest names agents, so it goes in as the value of a macro and is escaped like one.
    List<Macro> macros = new ArrayList<>(notification.decision().macros());
    Macro subject = new Macro("_digest subject_", digest.subject());
    Macro body = new Macro("_digest body_", digest.body());
    macros.addAll(List.of(subject, body));
    List<String> texts = new ArrayList<>(FieldChooser.choose(notification, fields, command));
    for (FieldSpec field : fields) {
      int index = position(field) - 1;
      if (field.isProse() && FieldChooser.isReplaceable(texts.get(index), field)) {
        texts.set(index, (field.role() == Field.Role.SUBJECT ? subject : body).name());
      }
    }
    Draft draft = new Draft(this, texts, notification.decision().withMacros(macros));
    Envelope envelope =
        new Envelope(digest.id(), Message.Kind.DIGEST, Escapes.line(digest.body()), recipient);
    return new DraftMessage(draft, envelope, chart -> Optional.empty());
  }

  /** Returns the field of this name in the declaration of the Command that does the sending. */
  FieldSpec declared(String name) {
    for (FieldSpec field : command.fields()) {
      if (field.name().equals(name)) {
        return field;
      }
    }
    throw new IllegalArgumentException(command.name() + " declares no field '" + name + "'");
  }

  /** Renders a {@link #declared} field. A script's runner gets the script and nothing else. */
  String render(FieldSpec field, TextKind kind, Function<ChartRequest, String> charts) {
    Script script = notification.route().script();
    if (script == null) {
      return renderer.field(position(field), kind, charts);
    }
    return field.name().equals(Script.RUNNER_FIELD) ? renderer.script(script) : "";
  }

  private String place(FieldSpec field) {
    Matcher origin = ORIGIN.matcher(text(field));
    if (field.kind() == TextKind.URL && origin.lookingAt()) {
      return origin.group(1) + origin.group(2);
    }
    return field.secret() ? MASK : masked.field(position(field), field.kind(), chart -> "");
  }

  private String text(FieldSpec field) {
    return renderer.field(position(field), field.kind(), chart -> "");
  }

  private int position(FieldSpec field) {
    return fields.indexOf(field) + 1;
  }

  /** A field as a listing shows it. */
  public record Shown(String name, String text) {}

  /** What differs between the messages of one draft. */
  record Envelope(String id, Message.Kind kind, String summary, String recipient) {}
}
