package org.tocsin.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.security.auth.Subject;
import org.apache.felix.gogo.runtime.threadio.ThreadIOImpl;
import org.apache.karaf.jaas.boot.principal.UserPrincipal;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.impl.console.SessionFactoryImpl;
import org.apache.karaf.shell.impl.console.parsing.KarafParser;
import org.apache.karaf.shell.support.CommandException;
import org.apache.karaf.shell.support.parsing.CommandLineImpl;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Selection;

/** Gives a test Karaf's own shell, with the commands registered on a fake server. */
abstract class InKaraf {
  final FakeServer fake = new FakeServer();
  final ByteArrayOutputStream output = new ByteArrayOutputStream();
  final PrintStream console = new PrintStream(output, true, UTF_8);
  TocsinShell shell;
  Session session;

  private final ThreadIOImpl threadIo = new ThreadIOImpl();
  private SessionFactoryImpl factory;

  @BeforeEach
  void startShell() {
    threadIo.start();
    factory = new SessionFactoryImpl(threadIo);
    shell = new TocsinShell(factory, fake.services());
    shell.register();
    session = factory.create(InputStream.nullInputStream(), console, console);
  }

  @AfterEach
  void stopShell() {
    session.close();
    factory.stop();
    threadIo.stop();
  }

  /** Runs a typed line as the user ann, and returns what it printed. */
  String run(String line) throws Exception {
    output.reset();
    Subject ann = new Subject(true, Set.of(new UserPrincipal("ann")), Set.of(), Set.of());
    try {
      Subject.doAs(ann, (PrivilegedExceptionAction<Object>) () -> session.execute(line));
    } catch (PrivilegedActionException e) {
      throw e.getException();
    }
    return output.toString(UTF_8);
  }

  /** Runs a line that must fail in the way that Karaf does not log, and returns the message. */
  String failure(String line) {
    CommandException failure = catchThrowableOfType(CommandException.class, () -> run(line));
    assertThat(failure).as("the failure of " + line).isNotNull();
    return failure.getMessage();
  }

  List<Command> commands() {
    return factory.getCommands().stream().filter(each -> each.getScope().equals("tocsin")).toList();
  }

  /** Returns what the Tab key would insert at the end of a line. */
  List<String> tab(String typed) {
    ParsedLine parsed =
        new KarafParser(session).parse(typed, typed.length(), ParseContext.COMPLETE);
    CommandLineImpl line =
        new CommandLineImpl(
            parsed.words().toArray(String[]::new),
            parsed.wordIndex(),
            parsed.wordCursor(),
            parsed.cursor(),
            parsed.line());
    List<Candidate> candidates = new ArrayList<>();
    commands()
        .forEach(each -> each.getCompleter(false).completeCandidates(session, line, candidates));
    CompletingParsedLine editor = (CompletingParsedLine) parsed;
    return candidates.stream().map(each -> editor.escape(each.value(), true).toString()).toList();
  }

  static Selection selection(String agent, String module, String template) {
    return new Selection(Glob.of(agent), Glob.of(module), Glob.of(template));
  }
}
