package org.tocsin.server.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps each topic's deliveries to one recipient in order: only the oldest is ever in a lane. */
final class Chains {
  private final Map<Parcel.Topic, Map<String, Chain>> chains = new HashMap<>();
  private final Map<Parcel.Topic, Set<Parcel>> holds = new HashMap<>();

  /** Adds a delivery. It may be older than the others, when its action has changed. */
  void add(Delivery delivery) {
    Chain chain =
        chains
            .computeIfAbsent(delivery.parcel.topic(), topic -> new HashMap<>(2))
            .computeIfAbsent(delivery.recipient, recipient -> new Chain(delivery.parcel.topic()));
    chain.members.add(delivery);
    align(chain);
  }

  /** Takes a delivery out, and lets the next one go. */
  void remove(Delivery delivery) {
    Chain chain = of(delivery);
    chain.members.remove(delivery);
    align(chain);
    delivery.lane.leave();
    if (chain.members.isEmpty()) {
      Map<String, Chain> ofTopic = requireNonNull(chains.get(chain.topic));
      ofTopic.remove(delivery.recipient);
      if (ofTopic.isEmpty()) {
        chains.remove(chain.topic);
      }
    }
  }

  /** Takes note that a delivery has been sent off, or has come back. */
  void setInFlight(Delivery delivery, boolean inFlight) {
    Chain chain = of(delivery);
    delivery.inFlight = inFlight;
    chain.inFlight += inFlight ? 1 : -1;
    align(chain);
  }

  /** Stops all new sends of a parcel's topic, or lets them go on as far as this parcel goes. */
  void setHeld(Parcel parcel, boolean held) {
    Set<Parcel> holders = holds.computeIfAbsent(parcel.topic(), topic -> new HashSet<>());
    boolean changed = held ? holders.add(parcel) : holders.remove(parcel);
    if (holders.isEmpty()) {
      holds.remove(parcel.topic());
    }
    if (changed) {
      chains.getOrDefault(parcel.topic(), Map.of()).values().forEach(this::align);
    }
  }

  /** Gives a parcel another turn among those of its topic. */
  void move(Parcel parcel, long turn) {
    List<Delivery> open = parcel.open();
    open.forEach(delivery -> of(delivery).members.remove(delivery));
    parcel.turn = turn;
    open.forEach(this::add);
  }

  /** Returns a delivery and those behind it that are bound for the same lane. */
  Stream<Delivery> withFollowers(Delivery oldest) {
    return of(oldest).members.stream().takeWhile(delivery -> delivery.lane.equals(oldest.lane));
  }

  private Chain of(Delivery delivery) {
    return requireNonNull(
        requireNonNull(chains.get(delivery.parcel.topic())).get(delivery.recipient));
  }

  /** Sees to it that the oldest is in its lane if it may go, and that no other is. */
  private void align(Chain chain) {
    boolean free = chain.inFlight == 0 && !holds.containsKey(chain.topic);
    Delivery wanted = free && !chain.members.isEmpty() ? chain.members.first() : null;
    Delivery present = chain.scheduled;
    if (present != null && !present.equals(wanted)) {
      present.lane.unschedule(present);
    }
    if (wanted != null && !wanted.equals(present)) {
      wanted.lane.schedule(wanted);
    }
    chain.scheduled = wanted;
  }

  private static final class Chain {
    private final Parcel.Topic topic;
    private final NavigableSet<Delivery> members = new TreeSet<>(Delivery.BY_TURN);
    private @Nullable Delivery scheduled;
    private int inFlight;

    Chain(Parcel.Topic topic) {
      this.topic = topic;
    }
  }
}
