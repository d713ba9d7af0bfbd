package org.tocsin.server.cluster;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tocsin.api.command.Health;
import org.tocsin.server.operations.CommandView;
import org.tocsin.server.operations.ServerView;
import org.tocsin.store.Member;
import org.tocsin.store.Presence;

/** The servers on the database at one moment. */
record Roster(List<Member> members) {
  static final Roster EMPTY = new Roster(List.of());

  /** A server that has been silent for less may be restarting, or about to reconnect. */
  private static final Duration MAY_RETURN = Duration.ofMinutes(1);

  /** Returns the other servers that can be expected to answer. */
  Stream<Member> company() {
    return members.stream().filter(member -> !member.self() && member.isPresent());
  }

  boolean isAlone() {
    return members.stream()
        .allMatch(member -> member.self() || member.silence().compareTo(MAY_RETURN) > 0);
  }

  /** Tells whether this server is the holder, and another could take its place. */
  boolean hasSuccessor() {
    return members.stream().anyMatch(member -> member.self() && member.holder())
        && company().findAny().isPresent();
  }

  Optional<Member> otherActive() {
    return company().filter(Member::holder).findAny();
  }

  List<ServerView> views() {
    return members.stream().map(this::view).toList();
  }

  private ServerView view(Member member) {
    Presence presence = member.presence();
    SortedMap<String, CommandView.State> commands = new TreeMap<>();
    presence.commands().forEach(offer -> commands.put(offer.spec().name(), state(offer)));
    ServerView.Role role = member.holder() ? ServerView.Role.ACTIVE : ServerView.Role.STANDBY;
    return new ServerView(
        presence.name(),
        member.self(),
        member.isPresent() ? role : ServerView.Role.SILENT,
        member.seen(),
        presence.version(),
        commands,
        members.stream()
            .filter(Member::holder)
            .map(active -> active.presence().filesInForce())
            .anyMatch(inForce -> !inForce.isEmpty() && !inForce.equals(presence.files())));
  }

  private static CommandView.State state(Presence.Offer offer) {
    Health health = offer.health();
    if (health == null) {
      return CommandView.State.UNTRIED;
    }
    return health.up() ? CommandView.State.UP : CommandView.State.DOWN;
  }
}
