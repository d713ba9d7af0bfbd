package org.tocsin.shell.completion;

import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.core.text.Glob;
import org.tocsin.server.operations.Operations;
import org.tocsin.shell.completion.Suggestions.Found;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Syntax;
import org.tocsin.shell.output.Printable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Completes one command's name, options and arguments. If the server fails, it offers nothing. */
public final class LineCompleter implements Completer {
  private static final Logger LOG = LoggerFactory.getLogger(LineCompleter.class);
  private static final String MORE = "(and more)";

  private final Command command;
  private final boolean scoped;
  private final Supplier<CommandSpec> syntax;
  private final Operations operations;

  /** Creates one. {@code scoped} means that the user is inside the command's subshell. */
  public LineCompleter(
      Command command, boolean scoped, Supplier<CommandSpec> syntax, Operations operations) {
    this.command = command;
    this.scoped = scoped;
    this.syntax = syntax;
    this.operations = operations;
  }

  @Override
  public int complete(Session session, CommandLine line, List<String> values) {
    List<Candidate> candidates = new ArrayList<>();
    completeCandidates(session, line, candidates);
    candidates.forEach(candidate -> values.add(candidate.value()));
    return candidates.isEmpty() ? -1 : line.getBufferPosition() - line.getArgumentPosition();
  }

  /** Karaf asks every command about every line. */
  @Override
  public void completeCandidates(Session session, CommandLine line, List<Candidate> candidates) {
    String fullName = command.getScope() + ":" + command.getName();
    int cursor = line.getCursorArgumentIndex();
    List<String> words = List.of(line.getArguments());
    try {
      if (cursor <= 0) {
        (scoped ? Stream.of(command.getName()) : Stream.of(command.getName(), fullName))
            .map(
                name ->
                    new Candidate(name, name, null, command.getDescription(), null, fullName, true))
            .forEach(candidates::add);
      } else if (session.resolveCommand(words.get(0)).equals(fullName)) {
        String typed = cursor < words.size() ? words.get(cursor) : "";
        candidates.addAll(after(words.subList(1, cursor), typed));
      }
    } catch (RuntimeException e) {
      LOG.debug("Cannot complete {}", fullName, e);
    }
  }

  /** Returns the names that could follow some arguments, without any quoting. */
  public List<String> namesAfter(List<String> arguments, String typed) {
    try {
      return after(arguments, typed).stream()
          .map(candidate -> candidate.displ().equals(MORE) ? typed : candidate.displ())
          .toList();
    } catch (RuntimeException e) {
      LOG.debug("Cannot complete {}", command.getName(), e);
      return List.of();
    }
  }

  private List<Candidate> after(List<String> words, String typed) {
    CommandSpec spec = syntax.get();
    Map<Source, String> earlier = new EnumMap<>(Source.class);
    int position = 0;
    Optional<ArgSpec> awaitingValue = Optional.empty();
    for (String word : words) {
      if (awaitingValue.isEmpty() && word.startsWith("--")) {
        awaitingValue =
            Optional.<ArgSpec>ofNullable(spec.optionsMap().get(word))
                .filter(option -> option.arity().min() > 0);
      } else {
        Optional<ArgSpec> filled =
            awaitingValue.isPresent() ? awaitingValue : argumentAt(position++, spec);
        filled
            .flatMap(LineCompleter::source)
            .ifPresent(source -> earlier.put(source, Quoting.read(word)));
        awaitingValue = Optional.empty();
      }
    }
    if (awaitingValue.isEmpty() && typed.startsWith("-")) {
      return spec.options().stream().map(LineCompleter::candidate).toList();
    }
    return (awaitingValue.isPresent() ? awaitingValue : argumentAt(position, spec))
        .map(argument -> values(argument, earlier, typed))
        .orElse(List.of());
  }

  private List<Candidate> values(ArgSpec argument, Map<Source, String> earlier, String typed) {
    String prefix = Quoting.read(typed);
    Class<?> type = argument.auxiliaryTypes()[0];
    Found found =
        source(argument)
            .map(new Suggestions(operations, earlier, prefix)::from)
            .orElseGet(() -> Found.all(Syntax.words(type)));
    Stream<Candidate> names =
        found.names().stream()
            .filter(name -> name.startsWith(prefix) && Printable.line(name).equals(name))
            .distinct()
            .map(
                name -> {
                  String meant = type == Glob.class ? Glob.exactly(name).toString() : name;
                  return new Candidate(
                      Quoting.write(meant), name, null, null, null, null, !name.endsWith("="));
                });
    // Without this, the line editor would insert what the names on one page happen to share.
    Candidate rest = new Candidate(typed, MORE, null, null, null, null, false);
    return (found.more() ? Stream.concat(names, Stream.of(rest)) : names).toList();
  }

  private static Optional<ArgSpec> argumentAt(int position, CommandSpec spec) {
    return spec.positionalParameters().stream()
        .filter(argument -> argument.index().contains(position))
        .map(ArgSpec.class::cast)
        .findFirst();
  }

  private static Optional<Source> source(ArgSpec argument) {
    return Optional.ofNullable(
            ((AnnotatedElement) argument.userObject()).getAnnotation(Completes.class))
        .map(Completes::value);
  }

  private static Candidate candidate(OptionSpec option) {
    String name = option.longestName();
    return new Candidate(name, name, null, option.description()[0], null, null, true);
  }
}
