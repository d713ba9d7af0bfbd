package org.tocsin.hardware.at;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Commands and their replies on one line.
 *
 * <p>After an {@link IOException} or an interrupt, nobody knows what the modem will say next: close
 * the line and start again. Errors name a command without its arguments, which may be secret.
 */
public final class AtChannel {
  /** What a command may take that does not involve the SIM's files or the network. */
  public static final Duration QUICK = Duration.ofSeconds(5);

  /** What any other command may take, but for a send. */
  public static final Duration SLOW = Duration.ofSeconds(25);

  private static final Duration SEND = Duration.ofSeconds(60);
  private static final Duration WAKE = Duration.ofSeconds(2);
  private static final Duration QUIET = Duration.ofMillis(100);
  private static final Duration SILENCE = Duration.ofSeconds(1);
  private static final Duration MISSING_OK = Duration.ofSeconds(2);
  private static final int WAKE_TRIES = 3;
  private static final int MAX_REPLY_LINES = 2000;
  private static final int MAX_DRAIN_READS = 4096;
  private static final String CANCEL = "\033";
  private static final String SUBMIT = "\032";
  private static final List<String> ARRIVALS = List.of("+CMTI", "+CDSI", "+CMT", "+CDS");

  private final Line line;
  private final Consumer<Response> arrivals;
  private final AtParser parser = new AtParser();
  private Deadline limit;

  /** Whether the next OK belongs to a send that was given up. */
  private boolean staleOk;

  /**
   * Takes over a line.
   *
   * @param arrivals takes each notice of an incoming message or report, wherever it appears
   */
  public AtChannel(Line line, Deadline limit, Consumer<Response> arrivals) {
    this.line = line;
    this.limit = limit;
    this.arrivals = arrivals;
  }

  /** Sets the moment past which no command waits, whatever its own time-out. */
  public void limit(Deadline newLimit) {
    limit = newLimit;
  }

  /** Sets how the bodies of messages are read from now on. */
  public void framing(Framing framing) {
    parser.framing(framing);
  }

  /** Gets the modem's attention, whatever it was left doing, and discards what it still owed. */
  public void wake() throws IOException, InterruptedException {
    write(CANCEL + "\r");
    for (int attempt = 0; attempt < WAKE_TRIES; attempt++) {
      settle();
      write("ATQ0V1E0\r");
      Deadline deadline = limit.within(WAKE);
      for (Response next = next(deadline); next != null; next = next(deadline)) {
        if (next.isOk() || ModemError.parse(next.line()).isPresent()) {
          settle();
          return;
        }
      }
    }
    throw new IOException("no answer to AT: check the port, the speed and the power");
  }

  /** Runs a command and returns the lines before OK, among which may be echo and chatter. */
  public List<Response> command(String command, Duration timeout)
      throws IOException, InterruptedException, RefusedException {
    return command(command, timeout, line -> false);
  }

  /**
   * Runs a quick command whose reply some modems end without an OK.
   *
   * @param mayBeLast tells a line after which a moment's silence ends the reply too
   */
  public List<Response> command(String command, Predicate<Response> mayBeLast)
      throws IOException, InterruptedException, RefusedException {
    return command(command, QUICK, mayBeLast);
  }

  private List<Response> command(String command, Duration timeout, Predicate<Response> mayBeLast)
      throws IOException, InterruptedException, RefusedException {
    drain();
    write(command + "\r");
    Deadline deadline = limit.within(timeout);
    List<Response> reply = new ArrayList<>();
    boolean complete = false;
    while (true) {
      Response next =
          complete
              ? accepted(command, next(deadline.within(MISSING_OK)))
              : expect(command, deadline);
      if (next == null || (next.isOk() && !staleOk)) {
        return reply;
      }
      complete |= mayBeLast.test(next);
      staleOk = next.is("+CMGS") || (staleOk && !next.isOk());
      if (reply.size() < MAX_REPLY_LINES) {
        reply.add(next);
      }
    }
  }

  /** Runs a command that a modem may lack, and tells whether it worked. */
  public boolean offer(String command) throws IOException, InterruptedException {
    return query(command).isPresent();
  }

  /** Runs a command that a modem may lack, and returns its reply if it worked. */
  public Optional<List<Response>> query(String command) throws IOException, InterruptedException {
    try {
      return Optional.of(command(command, QUICK));
    } catch (RefusedException unsupported) {
      return Optional.empty();
    }
  }

  /**
   * Sends a message, and returns the reference that the modem gives it.
   *
   * @throws UnconfirmedException if it may have gone; after any other exception it has not
   */
  public int submit(String command, String body)
      throws IOException, InterruptedException, RefusedException {
    drain();
    write(command + "\r");
    awaitPrompt(command);
    try {
      write(body + SUBMIT);
      return awaitReference(command);
    } catch (IOException e) {
      throw new UnconfirmedException(e);
    }
  }

  /** Takes what the modem has said unasked, without waiting. */
  public void drain() throws IOException, InterruptedException {
    for (int reads = 0; reads < MAX_DRAIN_READS; reads++) {
      byte[] bytes = line.read(Duration.ZERO);
      discard(bytes);
      if (bytes.length == 0) {
        return;
      }
    }
  }

  private void awaitPrompt(String command)
      throws IOException, InterruptedException, RefusedException {
    Deadline deadline = limit.within(QUICK);
    try {
      Response next;
      do {
        next = expect(command, deadline);
      } while (!next.equals(Response.PROMPT));
    } catch (IOException | InterruptedException e) {
      write(CANCEL);
      throw e;
    }
  }

  private int awaitReference(String command)
      throws IOException, InterruptedException, RefusedException {
    Deadline deadline = limit.within(SEND);
    OptionalInt reference = OptionalInt.empty();
    while (true) {
      Response next = expect(command, deadline);
      if (next.is("+CMGS")) {
        reference = next.number(0);
      } else if (next.isOk()) {
        return reference.orElseThrow(() -> new IOException("OK without a message reference"));
      }
    }
  }

  private void settle() throws IOException, InterruptedException {
    Deadline deadline = limit.within(WAKE);
    byte[] bytes;
    do {
      bytes = line.read(deadline.within(QUIET).remaining());
      discard(bytes);
    } while (bytes.length > 0 && !deadline.passed());
  }

  private void discard(byte[] bytes) {
    parser.feed(bytes);
    for (Response next = poll(); next != null; next = poll()) {
      staleOk = next.is("+CMGS") || (staleOk && !next.isOk());
    }
  }

  private Response expect(String command, Deadline deadline)
      throws IOException, InterruptedException, RefusedException {
    Response next = accepted(command, next(deadline));
    if (next == null) {
      throw new IOException("no answer to " + nameOf(command));
    }
    return next;
  }

  private static @Nullable Response accepted(String command, @Nullable Response next)
      throws RefusedException {
    Optional<ModemError> error = next == null ? Optional.empty() : ModemError.parse(next.line());
    if (error.isPresent()) {
      throw new RefusedException(nameOf(command), error.get());
    }
    return next;
  }

  private @Nullable Response next(Deadline deadline) throws IOException, InterruptedException {
    Response next = poll();
    while (next == null && !deadline.passed()) {
      byte[] bytes = line.read(deadline.within(SILENCE).remaining());
      if (bytes.length == 0) {
        parser.silence();
      }
      parser.feed(bytes);
      next = poll();
    }
    return next;
  }

  private @Nullable Response poll() {
    Response next = parser.poll();
    while (next != null && ARRIVALS.stream().anyMatch(next::is)) {
      arrivals.accept(next);
      next = parser.poll();
    }
    return next;
  }

  private void write(String text) throws IOException {
    line.write(text.getBytes(ISO_8859_1));
  }

  private static String nameOf(String command) {
    return command.replaceFirst("=.*", "");
  }
}
