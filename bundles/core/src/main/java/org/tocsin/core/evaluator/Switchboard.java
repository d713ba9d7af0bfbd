package org.tocsin.core.evaluator;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Switch;

/** The flags that operators have set or cleared by hand. */
final class Switchboard {
  private final Map<Scope, Map<Flag, Switch.Position>> positions = new HashMap<>();

  void set(Switch setting) {
    positions
        .computeIfAbsent(setting.scope(), scope -> new EnumMap<>(Flag.class))
        .put(setting.flag(), setting.position());
  }

  /** Tells whether an operator's word on a scope still stands. */
  boolean mentions(Scope scope) {
    return positions.getOrDefault(scope, Map.of()).values().stream()
        .anyMatch(position -> position != Switch.Position.AS_DEFINED);
  }

  /** Forgets what was said of a scope, and returns the switches that record that. */
  List<Switch> clear(Scope scope) {
    Map<Flag, Switch.Position> old = positions.remove(scope);
    return old == null
        ? List.of()
        : old.keySet().stream()
            .map(flag -> new Switch(scope, flag, Switch.Position.AS_DEFINED))
            .toList();
  }

  /** Returns the flags in force. What is inherited cannot be cleared further down. */
  Set<Flag> resolve(Supplier<Scope> scope, Set<Flag> defined, Set<Flag> inherited) {
    Map<Flag, Switch.Position> own = positions.isEmpty() ? null : positions.get(scope.get());
    if (own == null && (defined.isEmpty() || inherited.isEmpty())) {
      return defined.isEmpty() ? inherited : defined;
    }
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Flag flag : Flag.values()) {
      Switch.Position position = own == null ? null : own.get(flag);
      boolean on =
          position == Switch.Position.ON
              || (position != Switch.Position.OFF && defined.contains(flag));
      if (on || inherited.contains(flag)) {
        flags.add(flag);
      }
    }
    return flags;
  }
}
