package org.tocsin.server.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tocsin.api.command.Outcome;

/** The queues of all Commands: which sends start now, and when the next may. */
final class CommandQueues {
  private final Map<String, CommandQueue> queues = new LinkedHashMap<>();
  private final Chains chains;

  CommandQueues(Chains chains) {
    this.chains = chains;
  }

  CommandQueue of(String provider) {
    return queues.computeIfAbsent(provider, name -> new CommandQueue());
  }

  void forgetTimes() {
    queues.values().forEach(CommandQueue::forgetTimes);
  }

  List<Send> takeSends(long now) {
    List<Send> sends = new ArrayList<>();
    for (CommandQueue queue : queues.values()) {
      for (Optional<Lane> lane = queue.sendable(now);
          lane.isPresent();
          lane = queue.sendable(now)) {
        sends.add(take(queue, lane.get(), now));
      }
    }
    return sends;
  }

  /** Frees the place that a send has had in its queue and lane. */
  void finished(Send send, Outcome outcome, long now) {
    of(send.command.name()).inFlight--;
    send.deliveries.get(0).lane.finished(send.taken, outcome, now);
  }

  long nextChange() {
    return queues.values().stream().mapToLong(CommandQueue::nextChange).min().orElse(Lane.NEVER);
  }

  private Send take(CommandQueue queue, Lane lane, long now) {
    Lane.Taken taken = lane.take(now);
    List<Delivery> deliveries =
        taken.excess()
            ? taken.deliveries().stream().flatMap(chains::withFollowers).toList()
            : taken.deliveries();
    deliveries.forEach(delivery -> chains.setInFlight(delivery, true));
    queue.inFlight++;
    return new Send(requireNonNull(queue.command), taken, deliveries);
  }
}
