package org.tocsin.core.definition;

import org.tocsin.core.schedule.Period;
import org.tocsin.core.text.Glob;

/** A planned time in which some modules are held back. It leaves their own flags alone. */
public record Downtime(String name, Kind kind, AgentSelector agents, Glob module, Period period) {

  /** What a downtime holds back. */
  public enum Kind {
    /** Alerts and events. */
    QUIET,
    /** Everything: samples are discarded. */
    DISABLE,
    /** Alerts only. */
    DISABLE_ALERTS
  }
}
