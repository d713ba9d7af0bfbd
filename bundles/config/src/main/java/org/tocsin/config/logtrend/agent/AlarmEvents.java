package org.tocsin.config.logtrend.agent;

import org.tocsin.api.Priority;
import org.tocsin.api.collector.Alarm;

/** How an agent's alarm looks as an event, for those who make one and those who match it. */
public final class AlarmEvents {
  public static final String TYPE = "agent_alarm";

  /** The custom field with the alarm's name. */
  public static final String ALARM = "alarm";

  /** The custom field with the agent's numbers, as {@code SOURCE/AGENT}. */
  public static final String NUMBERS = "logtrend";

  /** The custom field with the path of the element that configures the alarm. */
  public static final String ELEMENT = "element";

  private AlarmEvents() {}

  /** Returns the value of {@link #NUMBERS}. */
  public static String numbers(int source, int agent) {
    return source + "/" + agent;
  }

  /** Returns the priority that a level stands for, in a complex alarm too. */
  public static Priority priority(Alarm.Level level) {
    return switch (level) {
      case INFO -> Priority.INFORMATIONAL;
      case WARNING -> Priority.WARNING;
      case ERROR -> Priority.CRITICAL;
    };
  }
}
