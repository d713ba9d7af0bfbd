package org.tocsin.core.replay;

import java.util.Comparator;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.StoredModule;
import org.tocsin.core.view.Selection;

/**
 * What is reported on.
 *
 * @param module empty for the agent's equations and correlations
 */
record Subject(String agent, String module) {
  static final Comparator<Subject> BY_NAME =
      Comparator.comparing(Subject::agent).thenComparing(Subject::module);

  static Subject of(AlertKey alert) {
    return new Subject(alert.agent(), alert.module());
  }

  static Subject of(StoredModule module) {
    return new Subject(module.agent(), module.name());
  }

  boolean isIn(Selection selection) {
    return selection.covers(agent) && selection.module().matches(module);
  }

  @Override
  public String toString() {
    return agent + "/" + module;
  }
}
