package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Service;
import org.tocsin.core.definition.Status;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;

/** The trees of services: their sums, whom they shield, and the paths to their causes. */
final class Services {
  private static final int MAX_PATHS = 20;

  private final Inventory inventory;
  private final Map<String, Service> byName = new HashMap<>();
  private final Map<Member, List<Service>> byMember = new HashMap<>();
  private final Map<String, Integer> heights = new HashMap<>();
  private final Map<String, Set<Service>> ancestors = new HashMap<>();

  /** The services to recompute, each after those below it. */
  private final NavigableSet<Service> stale =
      new TreeSet<>(
          Comparator.comparingInt((Service service) -> height(service))
              .thenComparing(Service::name));

  Services(Inventory inventory) {
    this.inventory = inventory;
  }

  void redefined() {
    Stream.of(byName, byMember, heights, ancestors).forEach(Map::clear);
    stale.clear();
    for (Service service : inventory.definitions().services()) {
      byName.put(service.name(), service);
      for (Service.Element element : service.elements()) {
        byMember
            .computeIfAbsent(
                new Member(element.agent(), element.module()), any -> new ArrayList<>())
            .add(service);
      }
    }
    allStale();
  }

  void allStale() {
    stale.addAll(byName.values());
  }

  void statusChanged(LiveModule module) {
    stale.addAll(containing(module));
  }

  /** Returns the module of the next service whose sum may have changed, or null. */
  @Nullable LiveModule nextStale() {
    Service service = stale.pollFirst();
    return service == null ? null : inventory.module(Service.AGENT, service.name());
  }

  double sum(LiveModule module) {
    return Numbers.tidy(
        service(module.name).elements().stream()
            .mapToDouble(element -> element.weights().of(status(element)))
            .sum());
  }

  /** Returns 1 for a service of agents and modules, and one more for each level above. */
  int height(LiveModule module) {
    return height(service(module.name));
  }

  boolean isProtected(LiveModule module) {
    return protectors(module).findAny().isPresent();
  }

  /** Returns the hold of a protecting service that is telling of a problem itself, or null. */
  @Nullable Hold shielding(LiveModule module) {
    return protectors(module)
        .flatMap(service -> Stream.ofNullable(inventory.module(Service.AGENT, service.name())))
        .filter(
            own ->
                own.alerts.stream()
                    .anyMatch(alert -> Gates.persists(alert) && alert.flags.isEmpty()))
        .findFirst()
        .map(
            own ->
                new Hold.Shielded(
                    "the service " + Names.quote(own.name) + " is alerting for it", own.agent))
        .orElse(null);
  }

  /** Returns one line for each path down from a service to a cause, or down to an element. */
  String rootCauses(LiveModule module) {
    Stream<String> paths =
        module.isService()
            ? pathsDown(service(module.name))
            : containing(module).stream()
                .flatMap(this::pathsUp)
                .map(path -> path + " -> " + module.agent.name + "/" + module.name);
    return paths.limit(MAX_PATHS).map(path -> "[" + path + "]").collect(Collectors.joining("\n"));
  }

  private Stream<String> pathsDown(Service service) {
    return service.elements().stream()
        .filter(element -> element.weights().of(status(element)) > 0)
        .sorted(Comparator.comparing(this::status).reversed())
        .flatMap(this::pathsDown)
        .limit(MAX_PATHS)
        .map(path -> service.name() + " -> " + path);
  }

  private Stream<String> pathsDown(Service.Element element) {
    String module = element.module();
    if (element.isService()) {
      return pathsDown(service(requireNonNull(module)));
    }
    return Stream.of(element.agent() + (module == null ? "" : "/" + module));
  }

  private Stream<String> pathsUp(Service service) {
    List<Service> parents = parents(service);
    return parents.isEmpty()
        ? Stream.of(service.name())
        : parents.stream()
            .flatMap(this::pathsUp)
            .limit(MAX_PATHS)
            .map(path -> path + " -> " + service.name());
  }

  private Stream<Service> protectors(LiveModule module) {
    return containing(module).stream()
        .flatMap(service -> withAncestors(service).stream())
        .filter(Service::protects);
  }

  private Set<Service> withAncestors(Service service) {
    Set<Service> all = ancestors.get(service.name());
    if (all == null) {
      all = new TreeSet<>(Comparator.comparing(Service::name));
      all.add(service);
      for (Service parent : parents(service)) {
        all.addAll(withAncestors(parent));
      }
      ancestors.put(service.name(), all);
    }
    return all;
  }

  private List<Service> containing(LiveModule module) {
    if (byMember.isEmpty()) {
      return List.of();
    }
    return Stream.of(
            new Member(module.agent.name, module.name), new Member(module.agent.name, null))
        .flatMap(member -> byMember.getOrDefault(member, List.of()).stream())
        .toList();
  }

  private List<Service> parents(Service service) {
    return byMember.getOrDefault(new Member(Service.AGENT, service.name()), List.of());
  }

  private Status status(Service.Element element) {
    if (element.module() == null) {
      LiveAgent agent = inventory.agent(element.agent());
      return agent == null ? Status.NOT_INIT : agent.worstStatus();
    }
    LiveModule module = inventory.module(element.agent(), element.module());
    return module == null || module.flags.contains(Flag.DISABLED)
        ? Status.NOT_INIT
        : module.status();
  }

  private int height(Service service) {
    Integer known = heights.get(service.name());
    if (known == null) {
      known =
          1
              + service.elements().stream()
                  .filter(Service.Element::isService)
                  .mapToInt(element -> height(service(requireNonNull(element.module()))))
                  .max()
                  .orElse(0);
      heights.put(service.name(), known);
    }
    return known;
  }

  private Service service(String name) {
    return requireNonNull(byName.get(name));
  }

  private record Member(String agent, @Nullable String module) {}
}
