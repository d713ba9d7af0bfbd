package org.tocsin.access.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.access.Console;
import org.tocsin.access.User;

/** One line, or a dialogue, of a user who is not an administrator. */
final class RestrictedSession extends AbstractCommandSupport {
  private static final Logger LOG = LoggerFactory.getLogger(RestrictedSession.class);

  private final User user;
  private final Supplier<Optional<Console>> console;
  private final @Nullable String line;

  /** Runs a line; given null, reads lines until the user leaves. */
  RestrictedSession(User user, Supplier<Optional<Console>> console, @Nullable String line) {
    // The superclass names its thread after this, and the log must not show a typed line.
    super("tocsin-session", null);
    this.user = user;
    this.console = console;
    this.line = line;
  }

  @Override
  public void run() {
    PrintStream out = new PrintStream(getOutputStream(), true, UTF_8);
    PrintStream err = new PrintStream(getErrorStream(), true, UTF_8);
    int code = Invocation.FAILED;
    try {
      code = serve(out, err);
    } catch (IOException e) {
      LOG.debug("The client of {} has gone", user.name(), e);
    } catch (RuntimeException e) {
      LOG.error("The session of {} failed", user.name(), e);
    } finally {
      out.flush();
      err.flush();
      onExit(code);
    }
  }

  private int serve(PrintStream out, PrintStream err) throws IOException {
    Prompt prompt = new Prompt(user, console);
    if (line == null) {
      return prompt.converse(getInputStream(), getOutputStream(), getEnvironment());
    }
    if (!line.startsWith(Invocation.COMMAND + " ")) {
      return prompt.run(line, out, err);
    }
    List<String> encoded = List.of(line.split(" "));
    int code = prompt.run(Invocation.decode(encoded.subList(1, encoded.size())), out, err);
    err.flush();
    out.write(Invocation.END_MARK);
    out.flush();
    getInputStream().transferTo(OutputStream.nullOutputStream());
    return code;
  }
}
