package org.tocsin.command.sms;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tocsin.api.command.Outcome;
import org.tocsin.hardware.at.Deadline;
import org.tocsin.hardware.modem.SendResult;
import org.tocsin.hardware.pdu.PhoneNumber;
import org.tocsin.hardware.pdu.Sms;

/** The configured modems, and failover between them. */
final class Fleet {
  private static final int REMEMBERED_RECIPIENTS = 200;

  private final Platform platform;
  private final Spool spool;
  private final Set<PhoneNumber> recipients = new LinkedHashSet<>();
  private volatile List<Station> stations = List.of();

  Fleet(Platform platform, Spool spool) {
    this.platform = platform;
    this.spool = spool;
  }

  /** Adds, changes and removes modems. It does not block, and calls must not overlap. */
  void configure(Map<String, ModemKeys> modems) {
    Map<String, Station> old = new HashMap<>();
    stations.forEach(station -> old.put(station.name(), station));
    List<Station> next = new ArrayList<>();
    modems.forEach(
        (name, keys) -> {
          Station kept = old.remove(name);
          Station station = kept == null ? new Station(name, keys, platform, spool) : kept;
          station.configure(keys);
          next.add(station);
        });
    stations = List.copyOf(next);
    old.values().forEach(station -> station.routine().retire());
  }

  /** Frees the ports, for the next version of this bundle to open. */
  void stop() {
    List<Station> running = stations;
    stations = List.of();
    running.forEach(station -> station.routine().stop());
  }

  List<Station> stations() {
    return stations;
  }

  List<ModemReport> reports() {
    return stations.stream().map(Station::report).toList();
  }

  /** Tells whether this number has been sent a message lately. */
  synchronized boolean hasWrittenTo(PhoneNumber number) {
    return recipients.stream().anyMatch(number::sameAs);
  }

  Outcome send(Sms sms, Duration limit) throws InterruptedException {
    return send(sms, limit, stations);
  }

  /**
   * Tries the most promising modem first. It stops at one that may have sent the message: the
   * dispatcher counts such outcomes, and its next attempt starts with another modem.
   */
  Outcome send(Sms sms, Duration limit, List<Station> among) throws InterruptedException {
    if (among.isEmpty()) {
      return Outcome.retryLater(Modems.UNCONFIGURED);
    }
    Deadline deadline = platform.ticker().after(limit);
    StringJoiner story = new StringJoiner("; ");
    boolean refused = false;
    Iterator<Station> candidates = byPromise(among).iterator();
    do {
      Station station = candidates.next();
      SendResult result = station.send(sms, deadline.remaining(), !candidates.hasNext());
      story.add(station.name() + ": " + result.detail());
      if (result instanceof SendResult.Sent) {
        remember(sms.recipient());
        return Outcome.delivered(story.toString());
      }
      if (result instanceof SendResult.Uncertain) {
        return Outcome.unknown(story.toString());
      }
      refused |= result instanceof SendResult.Refused;
    } while (candidates.hasNext() && !deadline.passed());
    return refused ? Outcome.rejected(story.toString()) : Outcome.retryLater(story.toString());
  }

  /** Reads each modem's state once, since it may change during a sort. */
  private static List<Station> byPromise(List<Station> stations) {
    Map<Integer, List<Station>> ranks =
        stations.stream()
            .collect(Collectors.groupingBy(Station::doubt, TreeMap::new, Collectors.toList()));
    return ranks.values().stream().flatMap(List::stream).toList();
  }

  private synchronized void remember(PhoneNumber number) {
    recipients.remove(number);
    recipients.add(number);
    if (recipients.size() > REMEMBERED_RECIPIENTS) {
      recipients.remove(recipients.iterator().next());
    }
  }
}
