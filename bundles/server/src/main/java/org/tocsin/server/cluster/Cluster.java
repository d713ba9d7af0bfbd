package org.tocsin.server.cluster;

import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.server.dispatch.Channel;
import org.tocsin.server.dispatch.Channels;
import org.tocsin.server.dispatch.Outlet;
import org.tocsin.server.operations.ServerView;
import org.tocsin.store.ClusterStore;
import org.tocsin.store.Member;
import org.tocsin.store.Store;
import org.tocsin.store.StoreException;

/**
 * This server among the others on its database: the thread that tells them of it, hears of them and
 * takes their errands. Which one is active is for {@link Store#claim} to say. On a database that
 * cannot be shared, it runs no thread.
 */
public final class Cluster implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);
  private static final Duration PACE = Duration.ofSeconds(1);
  private static final Duration STOP_GRACE = Duration.ofSeconds(3);

  private final Profile profile;
  private final Channels channels;
  private final Desk desk;
  private final InstantSource clock;
  private final @Nullable Link link;
  private volatile Roster roster = Roster.EMPTY;

  public Cluster(Store store, Profile profile, Channels channels, Desk desk, InstantSource clock) {
    this.profile = profile;
    this.channels = channels;
    this.desk = desk;
    this.clock = clock;
    link = store.cluster().map(Link::new).orElse(null);
  }

  public void start() {
    if (link != null) {
      link.thread.start();
    }
  }

  /** Returns what this server is called. */
  public String name() {
    return profile.name();
  }

  /** Returns the servers by name, as the database last listed them. This one is always there. */
  public List<ServerView> servers() {
    Roster known = roster;
    if (!known.members().isEmpty()) {
      return known.views();
    }
    boolean holder = !profile.isStandby();
    Member self =
        new Member(0, profile.presence(), true, holder, true, clock.instant(), Duration.ZERO);
    return new Roster(List.of(self)).views();
  }

  /** Tells whether no other server was there when the database was last reached. */
  public boolean isAlone() {
    return roster.isAlone();
  }

  /** Tells whether this server holds a database that answers, while a standby waits for it. */
  public boolean hasSuccessor() {
    return link != null && link.inTouch && roster.hasSuccessor();
  }

  /** Lets go of the database within a second, so that a standby can take it. It never blocks. */
  public void resign() {
    if (link != null) {
      link.resigning.set(true);
    }
  }

  /** Returns the way to the active server, if this one is a standby and another is there. */
  public Optional<Relay> relay() {
    return link == null || !profile.isStandby()
        ? Optional.empty()
        : roster.otherActive().map(link::peer).map(Relay::new);
  }

  @Override
  public void close() {
    if (link != null) {
      link.close();
    }
  }

  static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** The part that only a shared database has. */
  private final class Link {
    private final ClusterStore store;
    private final Errands errands;
    private final RosterLog log = new RosterLog();
    private final CountDownLatch stop = new CountDownLatch(1);
    private final Thread thread = daemon(this::run, "tocsin-cluster");
    private final AtomicBoolean resigning = new AtomicBoolean();
    private volatile boolean inTouch;

    Link(ClusterStore store) {
      this.store = store;
      errands = new Errands(store);
    }

    Peer peer(Member member) {
      return new Peer(member.id(), member.presence().name(), errands);
    }

    void close() {
      stop.countDown();
      try {
        thread.join(STOP_GRACE.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }

    private void run() {
      try (errands) {
        while (stop.getCount() > 0) {
          if (!round() && stop.await(PACE.toMillis() / 2, TimeUnit.MILLISECONDS)) {
            return;
          }
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return;
      }
      try {
        store.leave();
      } catch (StoreException e) {
        LOG.debug("This server stays on the list: {}", e.getMessage());
      }
    }

    private boolean round() {
      try {
        long end = System.nanoTime() + PACE.toNanos();
        boolean mustResign = resigning.getAndSet(false);
        attend();
        inTouch = true;
        if (mustResign && roster.hasSuccessor()) {
          store.resign();
        }
        do {
          collect(Duration.ofNanos(end - System.nanoTime()));
        } while (end - System.nanoTime() > 0 && stop.getCount() > 0);
        return true;
      } catch (StoreException e) {
        LOG.debug("The other servers are out of reach: {}", e.getMessage());
      } catch (RuntimeException | VirtualMachineError | LinkageError e) {
        LOG.error("Talking to the other servers failed", e);
      }
      inTouch = false;
      channels.setRemote(List.of());
      return false;
    }

    private void attend() {
      Roster now = new Roster(store.attend(profile.presence()));
      roster = now;
      log.note(now.views());
      errands.review(now.company().map(Member::id).collect(Collectors.toSet()));
      channels.setRemote(
          now.company()
              .<Outlet>flatMap(
                  member ->
                      member.presence().commands().stream()
                          .map(offer -> new RemoteCommand(peer(member), offer)))
              .toList());
      if (!now.isAlone()) {
        channels.own().forEach(Channel::refreshHealth);
      }
    }

    private void collect(Duration limit) {
      ClusterStore.Mail mail = store.collect(limit);
      mail.replies().forEach(errands::received);
      mail.errands()
          .forEach((number, errand) -> desk.run(errand, reply -> errands.answer(number, reply)));
    }
  }
}
