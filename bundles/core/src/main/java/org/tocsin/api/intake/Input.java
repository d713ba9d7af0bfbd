package org.tocsin.api.intake;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service through which a bundle that feeds the {@link Intake} shows how it is doing. */
@ConsumerType
public interface Input {

  /** Reports without blocking. */
  Report report();

  /**
   * The state of an input, for {@code tocsin:inputs}.
   *
   * @param detail one line, with no secret in it: where it listens, or why it does not
   * @param counts since it started: what it took, and what it refused or dropped for each reason
   */
  record Report(String name, State state, String detail, List<Count> counts) {
    /** Refuses null here, in the input's thread, and keeps a copy of the counts. */
    public Report {
      requireNonNull(name, "name");
      requireNonNull(state, "state");
      requireNonNull(detail, "detail");
      counts = List.copyOf(counts);
    }
  }

  /** Whether an input takes anything. A later release may add states. */
  enum State {
    /** It is not configured to. */
    OFF,
    UP,
    /** It should, but cannot. */
    DOWN
  }

  /** A counter, named in lower case with underscores. */
  record Count(String name, long value) {}
}
