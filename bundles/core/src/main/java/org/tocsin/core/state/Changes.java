package org.tocsin.core.state;

import java.util.List;
import org.tocsin.core.message.Notification;

/**
 * What the evaluator has done since it was last asked. It is stored in one commit or not at all.
 *
 * @param removedModules the ids of modules that are gone, with their history; never used again
 * @param firstEventId that of the first of the events, which are numbered in order; 0 for none
 * @param clock when the last of the events was logged, whatever its sender says; 0 for none
 */
public record Changes(
    List<Entry> journal,
    List<StoredModule> modules,
    List<Integer> removedModules,
    List<StoredAlert> alerts,
    List<Switch> switches,
    List<SelfDescription> descriptions,
    List<LoggedEvent> events,
    long firstEventId,
    long clock,
    List<Explanation> explanations,
    List<Notification> notifications) {

  public static final Changes NONE =
      new Changes(
          List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), 0, 0,
          List.of(), List.of());
}
