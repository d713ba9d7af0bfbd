package org.tocsin.server;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.text.Names;

/** A Command that does as a test tells it, and remembers what it was given. */
@Declaration(
    name = "pager",
    fields = {
      @Field(name = "to", role = Field.Role.RECIPIENTS),
      @Field(name = "message", role = Field.Role.BODY),
      @Field(name = "token", secret = true)
    })
final class Pager implements Command {
  static final Command WORKING = message -> Outcome.delivered("paged");

  final List<Message> tried = new CopyOnWriteArrayList<>();
  final List<Message> delivered = new CopyOnWriteArrayList<>();
  volatile Command behaviour = WORKING;
  volatile Optional<Health> health = Optional.empty();

  @Override
  public Optional<Health> health() {
    return health;
  }

  @Override
  public Outcome send(Message message) throws InterruptedException {
    Command current = behaviour;
    tried.add(message);
    Outcome outcome = current.send(message);
    if (outcome instanceof Outcome.Delivered) {
      delivered.add(message);
    }
    return outcome;
  }

  /** Returns what has got through, as in {@code fired web to ann}. */
  List<String> pages() {
    return delivered.stream()
        .map(
            message ->
                Names.of(message.kind()) + " " + message.agent() + " to " + message.field("to"))
        .toList();
  }
}
