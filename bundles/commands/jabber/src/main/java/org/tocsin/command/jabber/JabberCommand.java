package org.tocsin.command.jabber;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jxmpp.jid.EntityJid;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.command.TextKind;

/** Sends a message to a person or a room over XMPP, and hears acknowledgements. */
@Component(name = "org.tocsin.command.jabber", immediate = true)
@Declaration(
    name = JabberCommand.NAME,
    description = "Sends an XMPP message to a person or a room",
    fields = {
      @Field(name = "nick", label = "Tocsin's nickname in a room", kind = TextKind.LINE),
      @Field(
          name = "to",
          label = "Addresses of people or rooms",
          kind = TextKind.LINE,
          role = Field.Role.RECIPIENTS,
          required = true),
      @Field(name = "message", label = "The text", role = Field.Role.BODY)
    })
public final class JabberCommand implements Command {
  static final String NAME = "jabber";

  /** A logout needs classes, which a bundle that has been replaced can no longer load. */
  private static final Duration LOGOUT_WAIT = Duration.ofSeconds(2);

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policy = ReferencePolicy.DYNAMIC,
      policyOption = ReferencePolicyOption.GREEDY)
  volatile @Nullable Acknowledgements acknowledgements;

  private Link link;

  @Activate
  public JabberCommand(JabberConfig config) {
    link = connect(config);
  }

  /** The old link lasts until the sends that hold it have ended. */
  @Modified
  synchronized void configure(JabberConfig config) {
    link.release();
    link = connect(config);
  }

  @Deactivate
  void deactivate() {
    Link last = current();
    last.release();
    try {
      last.awaitEnd(LOGOUT_WAIT);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public Outcome send(Message message) throws InterruptedException {
    String to = message.field("to");
    Optional<EntityJid> recipient = XmppText.address(to);
    if (recipient.isEmpty()) {
      return Outcome.rejected("to: '" + to + "' is not an address like name@example.org");
    }
    Optional<Link> held = hold();
    if (held.isEmpty()) {
      return Outcome.retryLater("the jabber Command has stopped");
    }
    try {
      return held.get().send(message, recipient.get());
    } finally {
      held.get().release();
    }
  }

  @Override
  public Optional<Health> health() {
    return Optional.of(current().health());
  }

  private Link connect(JabberConfig config) {
    return Link.start(config, () -> Optional.ofNullable(acknowledgements));
  }

  private synchronized Link current() {
    return link;
  }

  private synchronized Optional<Link> hold() {
    return link.hold() ? Optional.of(link) : Optional.empty();
  }
}
