package org.tocsin.core.replay;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run over the past found.
 *
 * @param values how many the live definitions evaluated for the chosen modules
 * @param modules how many of those had any
 * @param draft null without a draft, like {@code difference}
 * @param noisiest at most {@link #MAX_NOISIEST}, by messages and then by incidents
 * @param notes where the run may differ from what a server would do, a sentence or two each
 */
public record Summary(
    Instant from,
    Instant to,
    long values,
    long modules,
    Side live,
    @Nullable Side draft,
    @Nullable Difference difference,
    List<NoisyModule> noisiest,
    List<String> notes) {

  public static final int MAX_LISTED = 1_000;
  public static final int MAX_NOISIEST = 20;

  /** Returns the names of the actions that either side told anything, in order. */
  public List<String> actionNames() {
    return Stream.concat(Stream.of(live), Stream.ofNullable(draft))
        .flatMap(side -> side.actions().stream())
        .map(Messages::action)
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * What one set of definitions did.
   *
   * @param incidents the earliest {@link #MAX_LISTED}
   */
  public record Side(Noise noise, List<Messages> actions, List<Incident> incidents) {

    /** Returns what an action was told, which may be nothing. */
    public Messages toAction(String name) {
      return actions.stream()
          .filter(messages -> messages.action().equals(name))
          .findAny()
          .orElse(new Messages(name, 0, 0));
    }
  }

  /** How often an action was told of a firing, and of a recovery. */
  public record Messages(String action, long fired, long recovered) {
    Messages plus(Messages more) {
      return new Messages(action, fired + more.fired, recovered + more.recovered);
    }
  }

  /**
   * A module with incidents.
   *
   * @param module null for the agent's equations and correlations
   */
  public record NoisyModule(
      String agent, @Nullable String module, Noise live, @Nullable Noise draft) {}
}
