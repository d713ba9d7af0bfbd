package org.tocsin.collector.runtime.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.collector.Collector;
import org.tocsin.api.intake.Input;
import org.tocsin.collector.runtime.run.Agent;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.SourceFolder;
import org.tocsin.config.SourceFolder.Stamp;
import org.tocsin.config.logtrend.agent.AgentConfiguration;
import org.tocsin.core.input.PacketIntake;
import org.tocsin.core.text.Names;

/** Keeps an agent running for each configuration file whose Collector is deployed. */
final class Supervisor implements AutoCloseable {
  static final int MAX_AGENTS = 500;

  private static final Logger LOG = LoggerFactory.getLogger(Supervisor.class);

  private final Path base;
  private final SourceFolder definitions;
  private final PacketIntake intake;
  private final Function<Input, Runnable> publisher;
  private final List<Collector> collectors = new ArrayList<>();
  private final Map<Path, Post> posts = new TreeMap<>();
  private final Map<Post, Runnable> withdrawals = new HashMap<>();
  private boolean closed;

  /**
   * Prepares to watch a folder.
   *
   * @param publisher shows an Input to operators, and returns what withdraws it
   */
  Supervisor(
      Path base, Path definitions, PacketIntake intake, Function<Input, Runnable> publisher) {
    this.base = base;
    this.definitions = new SourceFolder(definitions, definitions);
    this.intake = intake;
    this.publisher = publisher;
  }

  /** Makes a Collector available from the next scan on. Of two with one name, the later wins. */
  synchronized void add(Collector collector) {
    if (Agent.nameOf(collector.getClass()).isEmpty()) {
      LOG.warn("{} has no @Collector.Name, so no file can ask for it", collector.getClass());
    }
    collectors.add(0, collector);
  }

  /** Stops a Collector's agents at once, as its bundle is going away. */
  synchronized void remove(Collector collector) {
    collectors.remove(collector);
    staff();
  }

  /**
   * Follows the files. It is called from one thread, and publishes outside the lock, since the
   * framework calls listeners meanwhile.
   */
  void scan() {
    List<Post> agents = follow();
    for (Post post : List.copyOf(withdrawals.keySet())) {
      if (!agents.contains(post)) {
        Optional.ofNullable(withdrawals.remove(post)).ifPresent(Runnable::run);
      }
    }
    agents.forEach(post -> withdrawals.computeIfAbsent(post, publisher));
  }

  private synchronized List<Post> follow() {
    try {
      List<Stamp> stamps = closed ? List.of() : definitions.stamps();
      Set<Path> present = stamps.stream().map(Stamp::file).collect(Collectors.toSet());
      for (Path file : List.copyOf(posts.keySet())) {
        if (!present.contains(file)) {
          Optional.ofNullable(posts.remove(file)).ifPresent(Post::stop);
        }
      }
      for (Stamp stamp : stamps) {
        posts.computeIfAbsent(stamp.file(), file -> new Post(shown(file))).follow(stamp);
      }
    } catch (InvalidDefinitionsException e) {
      LOG.debug("The agents stay as they are; the server reports why", e);
    }
    staff();
    return posts.values().stream().filter(Post::isAgent).toList();
  }

  private String shown(Path file) {
    return (file.startsWith(base) ? base.relativize(file) : file).toString();
  }

  private void staff() {
    List<Post> running = new ArrayList<>();
    for (Post post : posts.values()) {
      post.configuration().ifPresent(wanted -> staff(post, wanted, running));
    }
  }

  private void staff(Post post, AgentConfiguration wanted, List<Post> running) {
    Optional<Post> twin = running.stream().filter(other -> clash(other, wanted)).findFirst();
    Optional<Collector> collector =
        collectors.stream()
            .filter(one -> Agent.nameOf(one.getClass()).orElse("").equals(wanted.collector()))
            .findFirst();
    if (wanted.remote()) {
      post.vacate("left to tocsin agent");
    } else if (twin.isPresent()) {
      post.vacate("has the name or the numbers of " + twin.get().file());
    } else if (running.size() == MAX_AGENTS) {
      post.vacate("the server runs at most " + MAX_AGENTS + " agents");
    } else if (collector.isEmpty()) {
      post.vacate("no Collector named " + Names.quote(wanted.collector()) + " is deployed");
    } else {
      post.staff(
          collector.get(),
          (agent, chosen) -> new LocalAgent(agent, chosen, intake, base.resolve("var/agents")));
      running.add(post);
    }
  }

  private static boolean clash(Post post, AgentConfiguration wanted) {
    return post.configuration()
        .filter(other -> other.id().equals(wanted.id()) || other.name().equals(wanted.name()))
        .isPresent();
  }

  /** Stops every agent. The next scan withdraws their Inputs. */
  @Override
  public synchronized void close() {
    closed = true;
    follow();
  }
}
