package org.tocsin.core.evaluator;

import org.tocsin.core.state.AlertState;

/** Counts the alerts as they come, go and fire, so that no census has to visit them. */
final class AlertCount {
  private int all;
  private int fired;

  int all() {
    return all;
  }

  int fired() {
    return fired;
  }

  LiveAlert create(LiveModule module, Rulebook.Binding binding) {
    all++;
    return new LiveAlert(module, binding);
  }

  /** Gives an alert a state that may open or close its problem. */
  void assign(LiveAlert alert, AlertState next) {
    if (!alert.removed) {
      fired += problems(next) - problems(alert.state);
    }
    alert.state = next;
  }

  void remove(LiveAlert alert) {
    if (!alert.removed) {
      all--;
      fired -= problems(alert.state);
    }
    alert.removed = true;
  }

  private static int problems(AlertState state) {
    return state.open() == null ? 0 : 1;
  }
}
