package org.tocsin.command.jabber;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jivesoftware.smack.SmackException;
import org.jivesoftware.smack.XMPPException;
import org.jxmpp.jid.EntityJid;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Countdown;
import org.tocsin.command.support.Failures;

/**
 * Stays logged in with one set of settings, on a thread of its own, for as long as anyone holds it.
 * Its creator is the first holder, and each send in flight is another.
 */
final class Link {
  private static final Logger LOG = LoggerFactory.getLogger(Link.class);
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
  private static final Duration PING_INTERVAL = Duration.ofSeconds(30);

  private record Online(JabberSettings settings, Session session, Rooms rooms) {}

  private final JabberConfig config;
  private final Supplier<Optional<Acknowledgements>> acknowledgements;
  private final Thread keeper = new Thread(this::keep, "tocsin-jabber");
  private final AtomicInteger holders = new AtomicInteger(1);

  /** Cuts the keeper's pause short: it then pings the server, or tries to log in. */
  private final Semaphore nudges = new Semaphore(0);

  /** The present login, or else the next attempt at one. */
  private volatile CompletableFuture<Online> login = new CompletableFuture<>();

  private volatile Health health = new Health(false, "connecting");

  private Link(JabberConfig config, Supplier<Optional<Acknowledgements>> acknowledgements) {
    this.config = config;
    this.acknowledgements = acknowledgements;
  }

  static Link start(JabberConfig config, Supplier<Optional<Acknowledgements>> acknowledgements) {
    Link link = new Link(config, acknowledgements);
    link.keeper.setDaemon(true);
    link.keeper.setContextClassLoader(Link.class.getClassLoader());
    link.keeper.start();
    return link;
  }

  Health health() {
    return health;
  }

  /** Adds a holder, unless the last one has let go. */
  boolean hold() {
    return holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
  }

  void release() {
    if (holders.decrementAndGet() == 0) {
      keeper.interrupt();
    }
  }

  /** Waits a while for the logout that follows the last release. */
  void awaitEnd(Duration limit) throws InterruptedException {
    keeper.join(limit.toMillis());
  }

  /** Makes one attempt. The caller is a holder. */
  Outcome send(Message message, EntityJid recipient) throws InterruptedException {
    Countdown countdown = new Countdown(message.timeout());
    CompletableFuture<Online> attempt = login;
    if (!attempt.isDone()) {
      nudges.release();
    }
    Online online;
    try {
      online = attempt.get(countdown.millisLeft(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      return Outcome.retryLater(health.detail());
    } catch (TimeoutException e) {
      return Outcome.retryLater("the server did not let Tocsin log in within the time limit");
    }
    Outcome outcome =
        new Posting(online.settings(), message, recipient, countdown)
            .post(online.session(), online.rooms());
    if (!(outcome instanceof Outcome.Delivered)) {
      nudges.release();
    }
    return outcome;
  }

  private void keep() {
    Duration pause = FIRST_PAUSE;
    try {
      while (isHeld()) {
        try {
          stayOnline(JabberSettings.of(config));
        } catch (IOException | SmackException | XMPPException | RuntimeException | LinkageError e) {
          pause = health.up() ? FIRST_PAUSE : pause;
          goOffline(e);
          rest(pause);
          pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
        }
      }
    } catch (InterruptedException released) {
      Thread.currentThread().interrupt();
    }
  }

  private void stayOnline(JabberSettings settings)
      throws IOException, SmackException, XMPPException, InterruptedException {
    SmackSetup.ensure();
    try (Session session = new Session(settings, nudges::release)) {
      if (settings.acknowledgers().exist()) {
        AckDesk desk = new AckDesk(settings.acknowledgers(), acknowledgements);
        session.listen(new Replies(session, settings.account(), desk));
      }
      session.logIn();
      session.check();
      report(new Health(true, "logged in as " + settings.account()));
      login.complete(new Online(settings, session, new Rooms(session, settings.roomPassword())));
      while (isHeld()) {
        rest(PING_INTERVAL);
        session.check();
      }
    }
  }

  private void goOffline(Throwable cause) {
    boolean lost = health.up();
    report(new Health(false, (lost ? "connection lost: " : "") + Failures.describe(cause)));
    CompletableFuture<Online> failed = login;
    // Those who have nudged so far get this failure as their answer.
    nudges.drainPermits();
    login = new CompletableFuture<>();
    failed.completeExceptionally(cause);
  }

  private void report(Health now) {
    if (now.up() || (!now.equals(health) && !config.account().isBlank())) {
      LOG.info("jabber: {}", now.detail());
    }
    health = now;
  }

  private void rest(Duration limit) throws InterruptedException {
    // Smack swallows an interrupt in places, so the count is what says that the link has ended.
    if (isHeld() && nudges.tryAcquire(limit.toMillis(), TimeUnit.MILLISECONDS)) {
      nudges.drainPermits();
    }
  }

  private boolean isHeld() {
    return holders.get() > 0;
  }
}
