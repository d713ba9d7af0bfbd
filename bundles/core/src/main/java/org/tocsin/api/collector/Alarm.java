package org.tocsin.api.collector;

import static java.util.Objects.requireNonNull;

/** Something that an agent can notice by itself while it collects. It is immutable. */
public final class Alarm {
  private final Level level;
  private final String name;
  private final String path;

  private Alarm(Level level, String name, String path) {
    this.level = requireNonNull(level, "level");
    this.name = requireNonNull(name, "name");
    this.path = path;
  }

  /** Returns an alarm that runs only the {@code <Action>} directly in {@code <Specific>}. */
  public static Alarm of(Level level, String name) {
    return new Alarm(level, name, "");
  }

  /** Returns one that also runs the {@code <Action>} in an element. */
  public Alarm configuredBy(Settings element) {
    return new Alarm(level, name, element.path());
  }

  public Level level() {
    return level;
  }

  public String name() {
    return name;
  }

  /** Returns the {@link Settings#path} of the element that configures it, or the empty string. */
  public String path() {
    return path;
  }

  /** How serious an alarm is. Its event is informational, a warning or critical. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }
}
