package org.tocsin.command.support.process;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A program as a Command's {@code program} and {@code options} keys name it. No shell is involved:
 * options are split at blanks, a word in either kind of quotes is kept whole, and nothing expands.
 */
public record Tool(String program, String options) {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  /** Says that the program is missing, if it is. */
  public Optional<String> absence() {
    return Program.locate(program.strip()).isPresent()
        ? Optional.empty()
        : Optional.of(
            "the program '"
                + program
                + "' is not installed or not executable; install it, or set 'program'");
  }

  /** Returns the command line of the program, its options and these arguments. */
  public Program with(String... arguments) {
    List<String> line = new ArrayList<>(List.of(program.strip()));
    WORD.matcher(options).results().map(Tool::unquoted).forEachOrdered(line::add);
    line.addAll(List.of(arguments));
    return new Program(line);
  }

  private static String unquoted(MatchResult word) {
    return requireNonNullElse(word.group(1), requireNonNullElse(word.group(2), word.group()));
  }
}
