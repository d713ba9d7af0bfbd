package org.tocsin.core.state;

import java.util.List;
import java.util.Map;

/**
 * The stored state from which an evaluator starts.
 *
 * @param readings by module id
 * @param lastModuleId the highest id ever given to a module
 */
public record Snapshot(
    List<StoredModule> modules,
    Map<Integer, Reading> readings,
    List<StoredAlert> alerts,
    List<Switch> switches,
    List<SelfDescription> descriptions,
    int lastModuleId,
    long lastEventId) {

  public static final Snapshot EMPTY =
      new Snapshot(List.of(), Map.of(), List.of(), List.of(), List.of(), 0, 0);
}
