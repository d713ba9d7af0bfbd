package org.tocsin.server.dispatch;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.CommandSpec;

/** The Commands that are registered now, and what is known of all that ever were. */
public final class Channels {
  private static final Logger LOG = LoggerFactory.getLogger(Channels.class);

  /** By name, the one in use last. */
  private final Map<String, List<Ranked>> registered = new ConcurrentHashMap<>();

  private final Map<String, CommandSpec> known = new ConcurrentHashMap<>();
  private final Map<String, Contact> contacts = new ConcurrentHashMap<>();
  private volatile Consumer<String> listener = name -> {};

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

  /** Records an attempt's result, and logs when a Command starts or stops failing. */
  public void contacted(String command, Outcome outcome, Instant time) {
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
    registered.keySet().forEach(changed);
  }

  private synchronized void change(String name, UnaryOperator<Stream<Ranked>> edit) {
    registered.put(name, edit.apply(registered.getOrDefault(name, List.of()).stream()).toList());
    find(name).ifPresent(channel -> known.put(name, channel.spec()));
    listener.accept(name);
  }

  /** The result of an attempt. */
  public record Contact(Instant time, boolean delivered, String detail) {}

  private record Ranked(Channel channel, int ranking) {}
}
