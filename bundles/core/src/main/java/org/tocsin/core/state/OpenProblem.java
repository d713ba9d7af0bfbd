package org.tocsin.core.state;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.Problem;

/**
 * An alert that has fired and not yet recovered. It outlives the window of the counters.
 *
 * @param lastFiring the number of the latest firing in its window
 * @param persists whether the latest evaluation, even a held one, still found the problem
 * @param told the actions that have run for it, and so are owed the recovery
 */
public record OpenProblem(
    Problem problem,
    long since,
    int lastFiring,
    boolean persists,
    List<String> told,
    @Nullable Acknowledgement acknowledgement) {

  public OpenProblem {
    told = List.copyOf(told);
  }

  public OpenProblem firing(int number) {
    return new OpenProblem(problem, since, number, true, told, acknowledgement);
  }

  public OpenProblem persisting(boolean found) {
    return new OpenProblem(problem, since, lastFiring, found, told, acknowledgement);
  }

  public OpenProblem telling(String action) {
    List<String> all = Stream.concat(told.stream(), Stream.of(action)).distinct().toList();
    return new OpenProblem(problem, since, lastFiring, persists, all, acknowledgement);
  }

  public OpenProblem acknowledged(@Nullable Acknowledgement by) {
    return new OpenProblem(problem, since, lastFiring, persists, told, by);
  }
}
