package org.tocsin.core.state;

import org.tocsin.core.message.AlertKey;

/** What an operator can set a flag on. */
public sealed interface Scope {

  /** All agents of a group. */
  record OfGroup(String group) implements Scope {
    @Override
    public String toString() {
      return "group " + group;
    }
  }

  /** An agent and all its modules. */
  record OfAgent(String agent) implements Scope {
    @Override
    public String toString() {
      return "agent " + agent;
    }
  }

  /** A module and all its alerts. */
  record OfModule(String agent, String module) implements Scope {
    @Override
    public String toString() {
      return "module " + agent + "/" + module;
    }
  }

  /** One alert. */
  record OfAlert(AlertKey alert) implements Scope {
    @Override
    public String toString() {
      return "alert " + alert;
    }
  }
}
