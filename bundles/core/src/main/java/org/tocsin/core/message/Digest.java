package org.tocsin.core.message;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.tocsin.api.command.Message;

/** The text of one message that stands for many. */
public record Digest(String id, String subject, String body) {
  private static final int MAX_NAMED = 50;

  /** Counts the notifications and names their alerts, in the order given, as far as is readable. */
  public static Digest of(List<Notification> members) {
    long recovered = members.stream().filter(Digest::isRecovery).count();
    String subject =
        "%d alerts: %d fired, %d recovered"
            .formatted(members.size(), members.size() - recovered, recovered);
    StringJoiner body = new StringJoiner(";\n", subject + ".\n", ".");
    for (Notification member : members.subList(0, Math.min(members.size(), MAX_NAMED))) {
      Decision decision = member.decision();
      String state = isRecovery(member) ? "Recovered" : decision.priority().label();
      body.add(state + " " + decision.alert());
    }
    if (members.size() > MAX_NAMED) {
      body.add("and " + (members.size() - MAX_NAMED) + " more");
    }
    String ids = members.stream().map(Notification::id).collect(Collectors.joining());
    return new Digest(Notification.derivedId(ids), subject, body.toString());
  }

  private static boolean isRecovery(Notification notification) {
    return notification.decision().kind() == Message.Kind.RECOVERED;
  }
}
