package org.tocsin.server.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Keeps each alert's deliveries to one recipient in order: only the oldest is ever in a lane. */
final class Chains {
  private final Map<Delivery.Chain, NavigableSet<Delivery>> chains = new HashMap<>();

  /** Adds a delivery. It may be older than the others, when an operator has queued it again. */
  void add(Delivery delivery) {
    NavigableSet<Delivery> chain =
        chains.computeIfAbsent(delivery.chain(), key -> new TreeSet<>(Delivery.BY_AGE));
    if (!chain.isEmpty()) {
      if (Delivery.BY_AGE.compare(delivery, chain.first()) > 0) {
        chain.add(delivery);
        return;
      }
      chain.first().lane.unschedule(chain.first());
    }
    chain.add(delivery);
    release(delivery);
  }

  /** Takes a delivery out for good, and lets the next one go. */
  void remove(Delivery delivery) {
    NavigableSet<Delivery> chain = requireNonNull(chains.get(delivery.chain()));
    delivery.lane.unschedule(delivery);
    delivery.lane.leave();
    chain.remove(delivery);
    if (chain.isEmpty()) {
      chains.remove(delivery.chain());
    } else {
      release(delivery);
    }
  }

  /** Puts the oldest of a delivery's chain in its lane, unless one of them is in flight. */
  void release(Delivery member) {
    NavigableSet<Delivery> chain = chains.get(member.chain());
    if (chain != null && chain.stream().noneMatch(delivery -> delivery.inFlight)) {
      Delivery oldest = chain.first();
      oldest.lane.unschedule(oldest);
      oldest.lane.schedule(oldest);
    }
  }

  /** Returns a delivery and those behind it that are bound for the same lane. */
  Stream<Delivery> withFollowers(Delivery oldest) {
    return requireNonNull(chains.get(oldest.chain())).stream()
        .takeWhile(delivery -> delivery.lane.equals(oldest.lane));
  }
}
