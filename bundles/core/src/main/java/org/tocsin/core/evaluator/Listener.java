package org.tocsin.core.evaluator;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.core.correlation.Item;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Regex;

/** One correlation or trap alert, over all its groups. */
final class Listener {
  private static final int MAX_GROUPS = 10_000;
  private static final long COMPLAINT_GAP = 3_600_000;

  final Rulebook.Binding binding;

  /** The keys of its alerts, with its root. */
  final Set<AlertKey> groups = new HashSet<>();

  private final Timers timers;
  private final Ledger ledger;
  private long nextComplaint = Long.MIN_VALUE;
  private boolean toldOfGroups;

  Listener(StandaloneAlert alert, Timers timers, Ledger ledger) {
    binding = new Rulebook.Binding(alert.template(), alert.assignments(), alert.flags());
    this.timers = timers;
    this.ledger = ledger;
  }

  Template template() {
    return binding.template();
  }

  /** Returns the key of the alert that stands for it as a whole. */
  AlertKey root() {
    return new AlertKey(StandaloneAlert.AGENT, "", template().name());
  }

  /** Returns the group that an item counts for. */
  AlertKey groupOf(Item item, Condition.Grouping grouping) {
    AlertKey subject = item.subject();
    String name = template().name();
    AlertKey key =
        switch (grouping) {
          case NONE -> root();
          case AGENT -> new AlertKey(subject.agent(), "", name);
          case MODULE -> new AlertKey(subject.agent(), subject.module(), name);
          case ALERT ->
              new AlertKey(
                  subject.agent(), (subject.module() + " " + subject.template()).strip(), name);
          case GROUP ->
              new AlertKey(
                  item.groups().isEmpty() ? "" : "(group " + item.groups().get(0) + ")", "", name);
        };
    if (key.agent().isEmpty()) {
      return root();
    }
    if (groups.size() > MAX_GROUPS && !groups.contains(key)) {
      complain(
          "it has "
              + MAX_GROUPS
              + " groups; further ones are counted together, under "
              + StandaloneAlert.AGENT);
      return root();
    }
    if (!toldOfGroups && !key.equals(root())) {
      toldOfGroups = true;
      ledger.explain(
          root(),
          "It counts for each "
              + Names.of(grouping)
              + " apart; ask why about one, such as "
              + Names.quote(key.agent())
              + ".");
    }
    return key;
  }

  /** Runs a test, and returns null if one of its patterns runs away. */
  <T> @Nullable T test(Supplier<@Nullable T> test) {
    try {
      return test.get();
    } catch (Regex.RunawayException e) {
      complain(String.valueOf(e.getMessage()));
      return null;
    }
  }

  private void complain(String trouble) {
    if (timers.now() >= nextComplaint) {
      nextComplaint = timers.now() + COMPLAINT_GAP;
      ledger.event(LoggedEvent.ERROR, Priority.WARNING, root(), template().name() + ": " + trouble);
      ledger.explain(root(), "Trouble: " + trouble + ".");
    }
  }
}
