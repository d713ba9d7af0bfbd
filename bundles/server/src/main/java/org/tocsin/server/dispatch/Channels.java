package org.tocsin.server.dispatch;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.store.Attempt;

/** The Commands that this and other servers have now, and what is known of all that ever were. */
public final class Channels {
  private static final Logger LOG = LoggerFactory.getLogger(Channels.class);

  /** By name, the one in use last. */
  private final Map<String, List<Ranked>> registered = new ConcurrentHashMap<>();

  /** By name, the Command of each server that has one, the most promising first. */
  private final Map<String, List<Outlet>> outlets = new ConcurrentHashMap<>();

  private final AtomicInteger turn = new AtomicInteger();
  private final Map<String, CommandSpec> known = new ConcurrentHashMap<>();
  private final Map<String, Contact> contacts = new ConcurrentHashMap<>();
  private final Map<Tried, Long> attempts = new ConcurrentHashMap<>();
  private volatile Consumer<String> listener = name -> {};
  private List<Outlet> remote = List.of();

  /** Starts with the declarations of Commands that are expected to come. */
  public Channels(Collection<CommandSpec> expected) {
    expected.forEach(spec -> known.put(spec.name(), spec));
  }

  /** Adds a Command. Of several with one name, the highest ranking is used, and then the newest. */
  public void add(Channel channel, int ranking) {
    Stream<Ranked> added = Stream.of(new Ranked(channel, ranking));
    change(
        channel.spec().name(),
        present -> Stream.concat(present, added).sorted(Comparator.comparingInt(Ranked::ranking)));
  }

  /** Takes note that a Command's settings have changed. */
  public void reconfigured(Channel channel) {
    listener.accept(channel.spec().name());
  }

  /** Removes a Command, and returns once none of its sends is waited for any longer. */
  public void remove(Channel channel) {
    change(
        channel.spec().name(),
        present -> present.filter(ranked -> !ranked.channel().equals(channel)));
    channel.withdraw();
  }

  /**
   * Replaces the Commands of the other servers, and takes every Command's last health into account.
   */
  public synchronized void setRemote(List<Outlet> all) {
    Set<String> names =
        Stream.concat(remote.stream(), all.stream())
            .map(outlet -> outlet.spec().name())
            .collect(Collectors.toSet());
    remote = all;
    for (String name : names) {
      Optional<String> before = outlet(name).map(Outlet::provider);
      CommandSpec declared = known.get(name);
      rank(name);
      if (!outlet(name).map(Outlet::provider).equals(before)
          || !Objects.equals(known.get(name), declared)) {
        listener.accept(name);
      }
    }
  }

  /**
   * Returns the Command of this name to send through: this server's own, unless that is missing, or
   * says that it is down while another server's does not.
   */
  public Optional<Outlet> outlet(String name) {
    return outlets.getOrDefault(name, List.of()).stream().findFirst();
  }

  /** Returns the Commands of this server that are in use, by name. */
  public List<Channel> own() {
    return registered.keySet().stream().sorted().flatMap(name -> find(name).stream()).toList();
  }

  /** Returns this server's own Command of a name. */
  public Optional<Channel> find(String name) {
    List<Ranked> all = registered.getOrDefault(name, List.of());
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1).channel());
  }

  /** Returns the declarations, by name, those of Commands that have gone included. */
  public Map<String, CommandSpec> known() {
    return Map.copyOf(known);
  }

  /** Returns the result of the last attempt through a Command, an operator's own included. */
  public Optional<Contact> lastContact(String command) {
    return Optional.ofNullable(contacts.get(command));
  }

  /** Counts the attempts since the start. */
  public Map<Tried, Long> attempts() {
    return Map.copyOf(attempts);
  }

  /** Records an attempt's result, and logs when a Command starts or stops failing. */
  public void contacted(String command, Outcome outcome, Instant time) {
    attempts.merge(new Tried(command, Attempt.Step.of(outcome)), 1L, Long::sum);
    boolean delivered = outcome instanceof Outcome.Delivered;
    Contact before = contacts.put(command, new Contact(time, delivered, outcome.detail()));
    if (!delivered && (before == null || before.delivered())) {
      LOG.warn("The Command {} did not deliver: {}", command, outcome.detail());
    } else if (delivered && before != null && !before.delivered()) {
      LOG.info("The Command {} delivers again", command);
    }
  }

  /** Sets who is told the name of each Command that is here, comes, goes or changes. */
  void onChange(Consumer<String> changed) {
    listener = changed;
    outlets.keySet().forEach(changed);
  }

  /**
   * Returns the {@link #outlet} if it is still declared like this. While all are down they take
   * turns, since a Command may learn only from an attempt that it works again.
   */
  Optional<Outlet> forAttempt(CommandSpec spec) {
    List<Outlet> all = outlets.getOrDefault(spec.name(), List.of());
    if (all.size() > 1 && isDown(all.get(0))) {
      List<Outlet> alike = all.stream().filter(outlet -> outlet.spec().equals(spec)).toList();
      return alike.isEmpty()
          ? Optional.empty()
          : Optional.of(alike.get(Math.floorMod(turn.getAndIncrement(), alike.size())));
    }
    return all.stream().findFirst().filter(outlet -> outlet.spec().equals(spec));
  }

  private synchronized void change(String name, UnaryOperator<Stream<Ranked>> edit) {
    registered.put(name, edit.apply(registered.getOrDefault(name, List.of()).stream()).toList());
    rank(name);
    listener.accept(name);
  }

  private void rank(String name) {
    Stream<Outlet> others = remote.stream().filter(outlet -> outlet.spec().name().equals(name));
    outlets.put(
        name,
        Stream.concat(find(name).stream(), others)
            // Each health is read once, since it may change during a sort.
            .map(outlet -> Map.entry(isDown(outlet), outlet))
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .toList());
    outlet(name).ifPresent(outlet -> known.put(name, outlet.spec()));
  }

  private static boolean isDown(Outlet outlet) {
    return outlet.lastHealth().filter(health -> !health.up()).isPresent();
  }

  /** The result of an attempt. */
  public record Contact(Instant time, boolean delivered, String detail) {}

  /** The attempts through one Command that had one kind of outcome. */
  public record Tried(String command, Attempt.Step step) {}

  private record Ranked(Channel channel, int ranking) {}
}
