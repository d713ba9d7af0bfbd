package org.tocsin.hardware.modem;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tocsin.hardware.at.Deadline;
import org.tocsin.hardware.at.Line;
import org.tocsin.hardware.at.ModemError;
import org.tocsin.hardware.at.RefusedException;
import org.tocsin.hardware.at.Ticker;
import org.tocsin.hardware.at.UnconfirmedException;
import org.tocsin.hardware.modem.ModemStatus.State;
import org.tocsin.hardware.pdu.Sms;
import org.tocsin.hardware.serial.PortSettings;

/**
 * A modem that may be present, absent or broken at any moment. It is safe for concurrent use and
 * starts no thread: its owner calls {@link #poll} about once a second.
 */
public final class Modem implements AutoCloseable {
  private static final Duration CHECK_INTERVAL = Duration.ofSeconds(30);
  private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(2);

  /** How long a SIM may be busy, or a network missing, before the modem counts as down. */
  private static final Duration GRACE = Duration.ofSeconds(45);

  private static final Duration POLL_LIMIT = Duration.ofSeconds(60);
  private static final Duration STUCK = Duration.ofMinutes(5);

  private final Connector connector;
  private final PinMemory pins;
  private final Collector collector;
  private final Ticker ticker;
  private final ReentrantLock lock = new ReentrantLock(true);

  private volatile ModemSettings.Source<ModemSettings> wanted;
  private volatile ModemStatus status = ModemStatus.unreached(State.WAITING, "starting");
  private volatile Deadline overdue;

  // The rest is guarded by the lock.
  private ModemSettings.Source<ModemSettings> applied;
  private @Nullable Session session;
  private @Nullable Deadline grace;
  private Deadline nextCheck;
  private Deadline nextOpening;
  private Duration backOff = SHORTEST_PAUSE;
  private boolean closed;

  /** Opens a line. */
  @FunctionalInterface
  public interface Connector {
    Line open(PortSettings port) throws IOException;
  }

  /**
   * Creates one without touching the port.
   *
   * @param settings read at each opening; their failure is the modem's problem
   */
  public Modem(
      ModemSettings.Source<ModemSettings> settings,
      Connector connector,
      PinMemory pins,
      Inbox inbox,
      Ticker ticker) {
    this.connector = connector;
    this.pins = pins;
    this.ticker = ticker;
    collector = new Collector(inbox);
    wanted = settings;
    applied = settings;
    nextCheck = ticker.after(Duration.ZERO);
    nextOpening = nextCheck;
    overdue = ticker.after(STUCK);
  }

  /** Changes the settings. If they differ, the port is reopened once any send has ended. */
  public void configure(ModemSettings.Source<ModemSettings> settings) {
    wanted = settings;
  }

  /** Returns what the latest contact showed, without blocking. */
  public ModemStatus status() {
    return overdue.passed() ? ModemStatus.unreached(State.DOWN, "the port is stuck") : status;
  }

  /** Does what is due: connecting, checking, or collecting messages. Mostly that is nothing. */
  public void poll() throws InterruptedException {
    lock.lockInterruptibly();
    try {
      applySettings();
      Deadline limit = ticker.after(POLL_LIMIT);
      boolean due = nextCheck.passed();
      if (due) {
        check(limit);
      }
      if (session != null) {
        listen(session, due, limit);
      }
    } finally {
      release();
    }
  }

  /**
   * Sends a message, once.
   *
   * @param patient whether to wait for a SIM that is busy or a network that is being searched for
   */
  public SendResult send(Sms sms, Duration timeLimit, boolean patient) throws InterruptedException {
    Deadline limit = ticker.after(timeLimit);
    if (!lock.tryLock(timeLimit.toNanos(), TimeUnit.NANOSECONDS)) {
      return new SendResult.NotSent("the modem was occupied");
    }
    try {
      Deadline patience = limit.within(patient ? GRACE : Duration.ZERO);
      while (true) {
        Attempt attempt = attempt(sms, limit);
        if (!attempt.worthWaiting() || patience.remaining().compareTo(SHORTEST_PAUSE) <= 0) {
          return attempt.result();
        }
        ticker.pause(SHORTEST_PAUSE.dividedBy(2));
      }
    } finally {
      release();
    }
  }

  /** Closes the port for good, once any send has ended. */
  @Override
  public void close() {
    lock.lock();
    try {
      closed = true;
      disconnect("the modem is no longer configured");
    } finally {
      lock.unlock();
    }
  }

  private record Attempt(SendResult result, boolean worthWaiting) {}

  private Attempt attempt(Sms sms, Deadline limit) throws InterruptedException {
    applySettings();
    boolean wasOpen = session != null;
    check(limit);
    if (wasOpen && session == null && !limit.passed()) {
      // The handle was stale, and the device may be back under the same name.
      check(limit);
    }
    if (session == null || status.state() != State.READY) {
      boolean settling = session != null && isSettling();
      return new Attempt(new SendResult.NotSent(status.problem()), settling);
    }
    return transmit(session, sms);
  }

  private Attempt transmit(Session open, Sms sms) throws InterruptedException {
    List<Integer> sent = new ArrayList<>();
    try {
      open.send(sms, sent);
      String references = sent.stream().map(String::valueOf).collect(Collectors.joining(", "));
      String parts = sent.size() == 1 ? "1 part, reference " : sent.size() + " parts, references ";
      return new Attempt(new SendResult.Sent("the network took " + parts + references), false);
    } catch (RefusedException e) {
      ModemError error = e.error();
      SendResult result =
          error.kind() == ModemError.Kind.FINAL
              ? new SendResult.Refused(error.description())
              : incomplete(sent, error.description());
      return new Attempt(result, error.kind() == ModemError.Kind.BUSY && sent.isEmpty());
    } catch (UnconfirmedException e) {
      disconnect(describe(e));
      return new Attempt(new SendResult.Uncertain(describe(e)), false);
    } catch (IOException e) {
      disconnect(describe(e));
      return new Attempt(incomplete(sent, describe(e)), false);
    } catch (InterruptedException | RuntimeException e) {
      disconnect("a send was abandoned");
      throw e;
    }
  }

  private static SendResult incomplete(List<Integer> sent, String cause) {
    return sent.isEmpty()
        ? new SendResult.NotSent(cause)
        : new SendResult.Uncertain("part " + (sent.size() + 1) + " failed: " + cause);
  }

  private void check(Deadline limit) throws InterruptedException {
    if (session == null && (closed || !nextOpening.passed())) {
      return;
    }
    guarded(
        () -> {
          Session open = session == null ? connect(limit) : session;
          open.limit(limit);
          publish(open.check());
        });
  }

  private void listen(Session open, boolean justChecked, Deadline limit)
      throws InterruptedException {
    guarded(
        () -> {
          open.limit(limit);
          open.listen();
          boolean readable = status.sim() == SimState.READY || status.state() == State.READY;
          if (readable && (justChecked || collector.isDue())) {
            open.collect();
          }
          if (justChecked) {
            // Only a poll puts off the next check, or steady sending would starve collection.
            nextCheck = ticker.after(isSettling() ? SHORTEST_PAUSE : CHECK_INTERVAL);
            backOff = SHORTEST_PAUSE;
          }
        });
  }

  private Session connect(Deadline limit) throws IOException, InterruptedException {
    nextOpening = ticker.after(SHORTEST_PAUSE);
    ModemSettings settings = applied.read();
    Session opened = new Session(connector.open(settings.port()), settings, pins, collector, limit);
    session = opened;
    grace = null;
    nextCheck = ticker.after(Duration.ZERO);
    opened.start();
    return opened;
  }

  private void publish(ModemStatus found) {
    if (found.state() != State.WAITING) {
      grace = null;
    } else if (grace == null) {
      grace = ticker.after(GRACE);
      nextCheck = nextCheck.within(SHORTEST_PAUSE);
    }
    // A modem that is down stays so until it is ready, or reconnecting would hide its fault.
    boolean down =
        found.state() == State.WAITING && (!isSettling() || status.state() == State.DOWN);
    status = down ? found.down() : found;
  }

  private boolean isSettling() {
    return grace != null && !grace.passed();
  }

  private void applySettings() {
    ModemSettings.Source<ModemSettings> latest = wanted;
    if (!closed && !latest.equals(applied)) {
      applied = latest;
      closeSession();
      status = ModemStatus.unreached(State.WAITING, "starting");
      nextCheck = ticker.after(Duration.ZERO);
      nextOpening = nextCheck;
      backOff = SHORTEST_PAUSE;
    }
  }

  @FunctionalInterface
  private interface Dialogue {
    void run() throws IOException, InterruptedException;
  }

  private void guarded(Dialogue dialogue) throws InterruptedException {
    try {
      dialogue.run();
    } catch (IOException e) {
      disconnect(describe(e));
    } catch (InterruptedException | RuntimeException e) {
      disconnect("the dialogue was broken off by " + e.getClass().getSimpleName());
      throw e;
    }
  }

  private void disconnect(String problem) {
    closeSession();
    status = ModemStatus.unreached(State.DOWN, problem);
    nextCheck = ticker.after(backOff);
    backOff = Collections.min(List.of(backOff.multipliedBy(2), CHECK_INTERVAL));
  }

  private void closeSession() {
    if (session != null) {
      session.close();
      session = null;
    }
  }

  private void release() {
    overdue = ticker.after(STUCK);
    lock.unlock();
  }

  /** The exceptions of the file system have only a path for a message. */
  private static String describe(IOException failure) {
    return failure instanceof FileSystemException || failure.getMessage() == null
        ? failure.toString()
        : failure.getMessage();
  }
}
