package org.tocsin.access.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.Signal;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.SyntaxError;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;
import org.tocsin.access.Console;
import org.tocsin.access.User;
import org.tocsin.core.text.Names;

/** Reads lines for the {@link Console}. Quotes and the backslash are their only syntax. */
final class Prompt {
  private static final Set<String> FAREWELLS = Set.of("exit", "logout");
  private static final int MAX_SIDE = 1_000;

  private final User user;
  private final Supplier<Optional<Console>> console;
  private final Parser parser = new DefaultParser().eofOnUnclosedQuote(true);

  Prompt(User user, Supplier<Optional<Console>> console) {
    this.user = user;
    this.console = console;
  }

  int run(String line, PrintStream out, PrintStream err) {
    try {
      return run(parser.parse(line.strip(), 0, Parser.ParseContext.ACCEPT_LINE).words(), out, err);
    } catch (SyntaxError e) {
      return Invocation.fail(err, Invocation.FAILED, "a quote is not closed");
    }
  }

  int run(List<String> words, PrintStream out, PrintStream err) {
    return console
        .get()
        .map(bound -> bound.run(user, words, out, err))
        .orElseGet(
            () ->
                Invocation.fail(err, Invocation.UNAVAILABLE, "the server offers no commands yet"));
  }

  /** Runs lines until the user leaves, and returns the exit code of the last. */
  int converse(InputStream in, OutputStream out, Environment client) throws IOException {
    // The client's own word for its terminal would go to the program infocmp.
    String type = client.getEnv().containsKey(Environment.ENV_TERM) ? "xterm" : Terminal.TYPE_DUMB;
    try (Terminal terminal = new ExternalTerminal("tocsin", type, in, out, UTF_8)) {
      Attributes modes = terminal.getAttributes();
      modes.setLocalFlag(Attributes.LocalFlag.ECHO, false);
      modes.setOutputFlag(Attributes.OutputFlag.OPOST, type.equals("xterm"));
      terminal.setAttributes(modes);
      resize(terminal, client);
      client.addSignalListener((channel, signal) -> resize(terminal, client), Signal.WINCH);
      Thread thread = Thread.currentThread();
      terminal.handle(Terminal.Signal.INT, signal -> thread.interrupt());
      return converse(reader(terminal), new PrintStream(terminal.output(), true, UTF_8));
    }
  }

  private int converse(LineReader reader, PrintStream out) {
    out.printf(
        "Tocsin: you are %s, with the role %s. 'help' lists the commands, and 'exit' leaves.%n",
        user.name(), Names.of(user.role()));
    int code = 0;
    while (!out.checkError()) {
      try {
        String line = reader.readLine(user.name() + "@tocsin> ").strip();
        if (FAREWELLS.contains(line)) {
          break;
        }
        code = line.isEmpty() ? code : run(line, out, out);
      } catch (UserInterruptException ctrlC) {
        code = Invocation.FAILED;
      } catch (EndOfFileException ctrlD) {
        break;
      }
      // A Ctrl-C that ended a command must not end the next line too.
      Thread.interrupted();
    }
    return code;
  }

  private LineReader reader(Terminal terminal) throws IOException {
    LineReaderImpl reader =
        new LineReaderImpl(terminal) {
          /** It would start an editor on the server, which opens any file. */
          @Override
          protected boolean editAndExecute() {
            return false;
          }
        };
    reader.setParser(parser);
    reader.setCompleter((unused, line, candidates) -> complete(line, candidates));
    reader.setOpt(LineReader.Option.DISABLE_EVENT_EXPANSION);
    return reader;
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    List<String> before = line.words().subList(0, line.wordIndex());
    for (String word :
        console.get().map(bound -> bound.complete(user, before, line.word())).orElse(List.of())) {
      candidates.add(new Candidate(word, word, null, null, null, null, !word.endsWith("=")));
    }
  }

  private static void resize(Terminal terminal, Environment client) {
    terminal.setSize(
        new Size(
            side(client, Environment.ENV_COLUMNS, 80), side(client, Environment.ENV_LINES, 24)));
    terminal.raise(Terminal.Signal.WINCH);
  }

  private static int side(Environment client, String variable, int usual) {
    int side = Integer.parseInt(client.getEnv().getOrDefault(variable, "0"));
    return side > 0 ? Math.min(side, MAX_SIDE) : usual;
  }
}
