package org.tocsin.shell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.PrintStream;
import java.util.List;
import java.util.function.Supplier;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Parser;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.access.ForbiddenException;
import org.tocsin.access.User;
import org.tocsin.server.operations.OperationException;
import org.tocsin.shell.completion.LineCompleter;
import org.tocsin.shell.frame.Caller;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Server;
import org.tocsin.shell.frame.Syntax;
import org.tocsin.shell.frame.Verb;
import org.tocsin.shell.output.Printable;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;

/** One verb as a command of Karaf's shell. */
final class ShellCommand implements Command {
  private static final Logger LOG = LoggerFactory.getLogger(ShellCommand.class);

  private final Supplier<Verb> verbs;
  private final Services services;
  private final CommandLine.Command declaration;

  /** A verb holds its arguments, so each run takes a new one from the supplier. */
  ShellCommand(Supplier<Verb> verbs, Services services) {
    this.verbs = verbs;
    this.services = services;
    declaration = requireNonNull(verbs.get().getClass().getAnnotation(CommandLine.Command.class));
  }

  @Override
  public @Nullable Object execute(Session session, List<Object> arguments) throws CommandException {

    // The shell names its thread after the whole line, secrets included, and the log shows that.
    Thread thread = Thread.currentThread();
    String threadName = thread.getName();
    thread.setName(fullName());
    try {
      run(SessionCaller.user(), new SessionCaller(session, services), arguments, System.out);
      return null;
    } finally {
      thread.setName(threadName);
    }
  }

  void run(User user, Caller caller, List<?> arguments, PrintStream out) throws CommandException {
    Server server = services.serverFor(user);
    Screen screen = new Screen(out, server.operations().zone());
    try {
      Verb verb = verbs.get();
      CommandLine line = Syntax.of(verb, server);
      line.parseArgs(arguments.stream().map(String::valueOf).toArray(String[]::new));
      if (line.isUsageHelpRequested()) {
        screen.document(line.getUsageMessage(Help.Ansi.OFF));
      } else {
        verb.run(new Context(server, caller, screen));
      }
    } catch (ParameterException e) {
      throw failure(Syntax.explain(e), e);
    } catch (OperationException | ForbiddenException | Failure e) {
      throw failure(requireNonNullElse(e.getMessage(), "it failed"), e);
    } finally {
      screen.flush();
    }
  }

  /** Karaf shows this one type of exception without logging an error. */
  private CommandException failure(String reason, Exception cause) {
    LOG.debug("{} failed", fullName(), cause);
    String message = Printable.lines(reason);
    return new CommandException(fullName() + ": " + message, message);
  }

  private String fullName() {
    return getScope() + ":" + getName();
  }

  @Override
  public String getScope() {
    return Syntax.SCOPE;
  }

  @Override
  public String getName() {
    return declaration.name();
  }

  @Override
  public String getDescription() {
    return declaration.description()[0];
  }

  @Override
  public Completer getCompleter(boolean scoped) {
    return completer(SessionCaller.user(), scoped);
  }

  LineCompleter completer(User user, boolean scoped) {
    Server server = services.serverFor(user);
    return new LineCompleter(
        this, scoped, () -> Syntax.of(verbs.get(), server).getCommandSpec(), server.operations());
  }

  @Override
  public @Nullable Parser getParser() {
    return null;
  }
}
