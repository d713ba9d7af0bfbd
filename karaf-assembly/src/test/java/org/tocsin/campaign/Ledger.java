package org.tocsin.campaign;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What was accepted, what that owes, and what has arrived. Any thread may write to it. */
final class Ledger {
  private final long start = System.nanoTime();
  private final Oracle oracle = new Oracle();
  private final List<Sample> accepted = new ArrayList<>();
  private final List<Message> owed = new ArrayList<>();
  private final List<Arrival> arrivals = new ArrayList<>();
  private final List<Cut> cuts = new ArrayList<>();
  private final Set<Message> confirmed = new HashSet<>();
  private int paid;

  /** Returns the time since the start, on a clock that never steps. */
  Duration now() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  synchronized void accepted(List<Sample> batch) {
    accepted.addAll(batch);
    batch.forEach(sample -> owed.addAll(oracle.take(sample)));
  }

  synchronized void arrived(Arrival copy) {
    arrivals.add(copy);
    if (copy.confirmed()) {
      confirmed.add(copy.message());
    }
  }

  synchronized void cut(Cut cut) {
    cuts.add(cut);
  }

  /** Counts the messages that the accepted samples should have caused. */
  synchronized int owed() {
    return owed.size();
  }

  /** Counts the messages, oldest first, up to the first that the receiver has not confirmed. */
  synchronized int paid() {
    while (paid < owed.size() && confirmed.contains(owed.get(paid))) {
      paid++;
    }
    return paid;
  }

  /** Compares the books with each other, and with the samples that the server has stored. */
  synchronized Audit audit(List<Sample> history) {
    return new Auditor(owed, arrivals, cuts).audit(accepted, history);
  }
}
