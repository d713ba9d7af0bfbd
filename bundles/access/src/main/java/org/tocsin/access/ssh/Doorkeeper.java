package org.tocsin.access.ssh;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.sshd.server.SshServer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.LoggerFactory;
import org.tocsin.access.Console;
import org.tocsin.access.Tokens;

/**
 * Keeps all but administrators out of Karaf's shell, which can run anything, and ends the sessions
 * of tokens that have lapsed.
 *
 * <p>Karaf's realm admits only administrators. Others get in through a {@link Door} alone, so a
 * server that this component has not reached yet, or has left, is closed to them.
 */
@Component(service = {})
public final class Doorkeeper {
  private final Tokens tokens;
  private final Map<SshServer, Door> doors = new ConcurrentHashMap<>();
  private final ScheduledExecutorService rounds =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "tocsin-doorkeeper"));

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  volatile @Nullable Console console;

  @Activate
  public Doorkeeper(@Reference Tokens tokens) {
    this.tokens = tokens;
  }

  @Activate
  @SuppressWarnings("FutureReturnValueIgnored") // It runs until the executor is shut down.
  void start() {
    rounds.scheduleWithFixedDelay(this::closeLapsed, 1, 1, TimeUnit.SECONDS);
  }

  @Deactivate
  void stop() {
    rounds.shutdownNow();
  }

  /** Karaf registers a new server at each change of its settings, and leaves the old one be. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addServer(SshServer server) {
    Door door = new Door(server, tokens, () -> Optional.ofNullable(console));
    doors.put(server, door);
    door.fit();
  }

  void removeServer(SshServer server) {
    Optional.ofNullable(doors.remove(server)).ifPresent(Door::remove);
  }

  private void closeLapsed() {
    try {
      doors.values().forEach(Door::closeLapsed);
    } catch (RuntimeException e) {
      // The executor would otherwise end the rounds without a word.
      LoggerFactory.getLogger(Doorkeeper.class)
          .error("Cannot end the sessions of lapsed tokens", e);
    }
  }
}
