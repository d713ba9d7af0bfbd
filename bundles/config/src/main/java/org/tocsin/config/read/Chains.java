package org.tocsin.config.read;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows links between names, to find cycles and chains that are too long. */
final class Chains {
  private static final int MAX_LENGTH = 100;

  private final Map<String, List<String>> links;
  private final Map<String, Integer> lengths = new HashMap<>();
  private final List<String> path = new ArrayList<>();
  private @Nullable Fault fault;

  Chains(Map<String, List<String>> links) {
    this.links = links;
  }

  /** Returns the first fault on the way from a name that an earlier call has not reported. */
  Optional<Fault> fault(String start) {
    fault = null;
    length(start);
    return Optional.ofNullable(fault);
  }

  private int length(String name) {
    Integer known = lengths.get(name);
    if (known != null || !links.containsKey(name)) {
      return requireNonNullElse(known, 0);
    }
    if (path.contains(name)) {
      List<String> cycle = path.subList(path.indexOf(name), path.size());
      return report(name, "this makes a cycle: " + String.join(" -> ", cycle) + " -> " + name);
    }
    path.add(name);
    int length =
        path.size() > MAX_LENGTH + 1
            ? path.size()
            : 1 + links.get(name).stream().mapToInt(this::length).max().orElse(0);
    path.remove(path.size() - 1);
    length =
        length > MAX_LENGTH + 1
            ? report(name, "this makes a chain of more than " + MAX_LENGTH + " links")
            : length;
    lengths.put(name, length);
    return length;
  }

  private int report(String name, String cause) {
    fault = fault == null ? new Fault(name, cause) : fault;
    return 0;
  }

  record Fault(String name, String cause) {}
}
