package org.tocsin.server.dispatch;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.CommandSpec;

/** All that is pending for one Command. */
final class CommandQueue {
  /** Beyond this, a lane gets one send at a time, so that hanging ones cannot crowd it out. */
  private static final int SHARED_SLOTS = 64;

  private static final int MAX_SLOTS = 200;

  /** Parcels that arrived while the Command was missing. */
  final Set<Parcel> unaddressed = new LinkedHashSet<>();

  /** Null while the Command is missing. */
  @Nullable CommandSpec command;

  int inFlight;

  private final Map<Lane.Key, Lane> lanes = new LinkedHashMap<>();

  Lane lane(String action, String destination) {
    return lanes.computeIfAbsent(new Lane.Key(action, destination), Lane::new);
  }

  void wake() {
    lanes.values().forEach(Lane::wake);
  }

  /** Returns the lanes that can send now, the one with the most urgent delivery first. */
  List<Lane> sendable(long now) {
    SortedMap<Delivery, Lane> found = new TreeMap<>(Delivery.BY_URGENCY);
    for (Lane lane : lanes.values()) {
      Delivery next = lane.peek(now);
      if (next != null && hasRoom(lane)) {
        found.put(next, lane);
      }
    }
    lanes.values().removeIf(lane -> lane.isSpent(now));
    return List.copyOf(found.values());
  }

  boolean hasRoom(Lane lane) {
    if (command == null || (command.exclusive() && inFlight > 0)) {
      return false;
    }
    return lane.inFlight < command.concurrency()
        && inFlight < (lane.inFlight == 0 ? MAX_SLOTS : SHARED_SLOTS);
  }

  /** Returns when a lane next has something to send. One without room waits for a send to end. */
  long nextChange() {
    return lanes.values().stream()
        .filter(this::hasRoom)
        .mapToLong(Lane::nextChange)
        .min()
        .orElse(Lane.NEVER);
  }
}
