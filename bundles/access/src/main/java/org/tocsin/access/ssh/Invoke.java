package org.tocsin.access.ssh;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.tocsin.access.ssh.Invocation.FAILED;
import static org.tocsin.access.ssh.Invocation.NO_SUCH_COMMAND;
import static org.tocsin.access.ssh.Invocation.UNAVAILABLE;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Parser;
import org.apache.karaf.shell.api.console.Registry;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An administrator's {@link Invocation}, as a command of Karaf's shell.
 *
 * <p>The shell would expand and convert the arguments, and print a failure on standard output. This
 * hands them to the command as they are, and prints a failure on standard error. Its result is the
 * exit code: 1 if the command throws, else the command's own result if that is an integer.
 */
@Component(service = {})
public final class Invoke implements Command {
  private static final Logger LOG = LoggerFactory.getLogger(Invoke.class);
  private static final String TOCSIN = "tocsin";

  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final long PAUSE_MILLIS = 200;

  private final Registry registry;

  @Activate
  public Invoke(@Reference SessionFactory sessions) {
    registry = sessions.getRegistry();
  }

  @Activate
  void register() {
    registry.register(this);
  }

  @Deactivate
  void unregister() {
    registry.unregister(this);
  }

  @Override
  public Object execute(Session session, List<Object> encoded)
      throws InterruptedException, IOException {
    // The shell names its thread after the line, and the log shows thread names.
    Thread.currentThread().setName("tocsin-invoke");
    int code = run(session, encoded);
    System.out.write(Invocation.END_MARK);
    System.out.flush();
    // The shell passes no flush on.
    session.getConsole().flush();
    // Karaf drops the connection when this returns, and with it whatever the client has yet to
    // read.
    session.getKeyboard().transferTo(OutputStream.nullOutputStream());
    return code;
  }

  private int run(Session session, List<Object> encoded) throws InterruptedException {
    List<String> words = Invocation.decode(encoded);
    if (words.isEmpty()) {
      return fail(NO_SUCH_COMMAND, "no command was named");
    }

    String name = words.get(0);
    Optional<Command> command = await(name);
    if (command.isEmpty()) {
      return reportMissing(name);
    }
    try {
      Object result =
          command.get().execute(session, new ArrayList<>(words.subList(1, words.size())));
      if (result instanceof Integer code) {
        return code;
      }
      if (result != null) {
        System.out.println(result);
      }
      return 0;
    } catch (Exception e) {
      LOG.debug("tocsin:{} failed", name, e);
      return fail(FAILED, e.getMessage() == null ? e.toString() : e.getMessage());
    }
  }

  /** Commands appear in a burst once the server is up, and the registry gives no notice. */
  private Optional<Command> await(String name) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (registry.getCommand(TOCSIN, name) == null && System.nanoTime() - deadline < 0) {
      List<String> before = names();
      MILLISECONDS.sleep(PAUSE_MILLIS);
      if (!before.isEmpty() && before.equals(names())) {
        break;
      }
    }
    return Optional.ofNullable(registry.getCommand(TOCSIN, name));
  }

  private List<String> names() {
    return registry.getCommands().stream()
        .filter(command -> command.getScope().equals(TOCSIN))
        .map(Command::getName)
        .sorted()
        .toList();
  }

  private int reportMissing(String name) {
    List<String> names = names();
    return names.isEmpty()
        ? fail(UNAVAILABLE, "the server offers no commands yet: see data/log/karaf.log")
        : fail(
            NO_SUCH_COMMAND,
            "unknown command \"%s\"; the server has: %s".formatted(name, String.join(", ", names)));
  }

  private static int fail(int code, String reason) {
    return Invocation.fail(System.err, code, reason);
  }

  @Override
  public String getScope() {
    return "access";
  }

  @Override
  public String getName() {
    return "invoke";
  }

  @Override
  public String getDescription() {
    return "Runs a command for bin/tocsin. Not meant to be typed.";
  }

  @Override
  public @Nullable Completer getCompleter(boolean scoped) {
    return null;
  }

  @Override
  public @Nullable Parser getParser() {
    return null;
  }
}
