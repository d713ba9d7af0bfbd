package org.tocsin.campaign;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.tocsin.campaign.Violation.Kind.DUPLICATE_NOT_IN_FLIGHT;
import static org.tocsin.campaign.Violation.Kind.ID_CHANGED;
import static org.tocsin.campaign.Violation.Kind.ID_SHARED;
import static org.tocsin.campaign.Violation.Kind.NOTIFICATION_LOST;
import static org.tocsin.campaign.Violation.Kind.NOTIFICATION_UNEXPECTED;
import static org.tocsin.campaign.Violation.Kind.OUT_OF_ORDER;
import static org.tocsin.campaign.Violation.Kind.SAMPLE_LOST;
import static org.tocsin.campaign.Violation.Kind.SAMPLE_UNEXPECTED;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tocsin.campaign.Message.Chain;

/** Holds a ledger's entries against the promise, once. */
final class Auditor {
  /** An action has at most this many webhooks in flight, so one cut can excuse no more. */
  static final int MAX_IN_FLIGHT = 8;

  private record Allowance(Cut cut, String action) {}

  private final List<Message> owed;
  private final Map<Message, List<Arrival>> copies;
  private final List<Cut> cuts;
  private final Map<Allowance, Integer> excused = new HashMap<>();
  private final List<Violation> violations = new ArrayList<>();
  private int repeatedAfterCut;
  private int repeatedUnanswered;

  /** Takes the owed messages of each chain in the order in which they were caused. */
  Auditor(List<Message> owed, List<Arrival> arrivals, List<Cut> cuts) {
    this.owed = owed;
    this.cuts = cuts;
    copies =
        arrivals.stream()
            .sorted(comparing(Arrival::began))
            .collect(groupingBy(Arrival::message, LinkedHashMap::new, toList()));
  }

  Audit audit(List<Sample> accepted, List<Sample> history) {
    checkHistory(accepted, history);
    checkCompleteness();
    checkOrder();
    checkIds();
    copies.values().forEach(this::checkDuplicates);
    return new Audit(
        accepted.size(),
        owed.size(),
        repeatedAfterCut,
        repeatedUnanswered,
        List.copyOf(violations));
  }

  private void checkHistory(List<Sample> accepted, List<Sample> history) {
    Set<Sample> missing = new LinkedHashSet<>(accepted);
    for (Sample stored : history) {
      if (!missing.remove(stored)) {
        report(SAMPLE_UNEXPECTED, stored + " is stored twice, or was never accepted");
      }
    }
    missing.forEach(sample -> report(SAMPLE_LOST, sample.toString()));
  }

  /** A copy that got no answer does not pay a debt: the server cannot know that it arrived. */
  private void checkCompleteness() {
    for (Message message : owed) {
      if (copiesOf(message).stream().noneMatch(Arrival::confirmed)) {
        report(NOTIFICATION_LOST, message.toString());
      }
    }
    Set<Message> expected = new HashSet<>(owed);
    copies.forEach(
        (message, all) -> {
          if (!expected.contains(message)) {
            report(NOTIFICATION_UNEXPECTED, all.toString());
          }
        });
  }

  /** Only a duplicate that a frozen server had begun may come after the chain's next message. */
  private void checkOrder() {
    Map<Chain, List<Arrival>> latest = new HashMap<>();
    for (Message message : owed.stream().filter(copies::containsKey).toList()) {
      Arrival first = copiesOf(message).get(0);
      List<Arrival> earlier = latest.getOrDefault(message.chain(), List.of());
      for (int i = 0; i < earlier.size(); i++) {
        Arrival copy = earlier.get(i);
        boolean straggler =
            i > 0 && cuts.stream().anyMatch(cut -> cut.waking() && cut.caughtInFlight(copy));
        if (copy.began().compareTo(first.began()) > 0 && !straggler) {
          report(OUT_OF_ORDER, copy + " came after " + first);
        }
      }
      latest.put(message.chain(), copiesOf(message));
    }
  }

  private void checkIds() {
    Map<String, Message> owners = new HashMap<>();
    copies.forEach(
        (message, all) -> {
          List<String> ids = all.stream().map(Arrival::id).distinct().toList();
          if (ids.size() > 1) {
            report(ID_CHANGED, message + " came as " + ids);
          }
          for (String id : ids) {
            Message other = owners.put(id, message);
            if (other != null) {
              report(ID_SHARED, id + " names " + other + " and " + message);
            }
          }
        });
  }

  /** All confirmed copies but one need a cut. That one is the last, unless a straggler follows. */
  private void checkDuplicates(List<Arrival> all) {
    List<Arrival> confirmed = all.stream().filter(Arrival::confirmed).toList();
    repeatedUnanswered += all.size() - Math.max(confirmed.size(), 1);
    int unexplained = confirmed.size() - 1;
    for (int i = 0; i < confirmed.size() && unexplained > 0; i++) {
      if (excuse(confirmed.get(i), i == confirmed.size() - 1)) {
        unexplained--;
        repeatedAfterCut++;
      }
    }
    if (unexplained > 0) {
      report(DUPLICATE_NOT_IN_FLIGHT, all.toString());
    }
  }

  private boolean excuse(Arrival copy, boolean isLast) {
    for (Cut cut : cuts) {
      Allowance allowance = new Allowance(cut, copy.message().action());
      if ((cut.waking() || !isLast)
          && cut.caughtInFlight(copy)
          && excused.merge(allowance, 1, Integer::sum) <= MAX_IN_FLIGHT) {
        return true;
      }
    }
    return false;
  }

  private List<Arrival> copiesOf(Message message) {
    return copies.getOrDefault(message, List.of());
  }

  private void report(Violation.Kind kind, String detail) {
    violations.add(new Violation(kind, detail));
  }
}
