package org.tocsin.core.state;

import java.util.List;
import org.tocsin.core.message.Notification;

/**
 * What the evaluator has done since it was last asked. It is stored in one commit or not at all.
 *
 * @param removedModules the ids of modules that are gone, with their history; never used again
 */
public record Changes(
    List<Entry> journal,
    List<StoredModule> modules,
    List<Integer> removedModules,
    List<StoredAlert> alerts,
    List<Switch> switches,
    List<LoggedEvent> events,
    List<Explanation> explanations,
    List<Notification> notifications) {

  public static final Changes NONE =
      new Changes(
          List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
}
