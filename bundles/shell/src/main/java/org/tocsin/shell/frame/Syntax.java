package org.tocsin.shell.frame;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The rules by which all verbs read their arguments. */
public final class Syntax {
  public static final String SCOPE = "tocsin";

  private Syntax() {}

  /** Returns the parser that fills a verb's fields. */
  public static CommandLine of(Verb verb, Server server) {
    Times times = new Times(server.clock().instant().atZone(server.operations().zone()));
    CommandLine line =
        new CommandLine(verb)
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false)
            .setUnmatchedOptionsArePositionalParams(verb.takesHyphenatedArguments())
            .setUsageHelpLongOptionsMaxWidth(24)
            .registerConverter(Glob.class, Syntax::glob)
            .registerConverter(Instant.class, times::past)
            .registerConverter(Deadline.class, times::future);
    CommandSpec spec = line.getCommandSpec();
    spec.name(SCOPE + ":" + spec.name())
        .usageMessage()
        .abbreviateSynopsis(true)
        .parameterListHeading("%n")
        .footerHeading("%nExamples:%n");
    spec.args().stream()
        .map(argument -> argument.auxiliaryTypes()[0])
        .filter(Class::isEnum)
        .forEach(type -> readAsWords(line, type));
    return line.registerConverter(DefinitionKind.class, Syntax::kind);
  }

  /** Returns the words that stand for the constants of an enum; none for another type. */
  public static List<String> words(Class<?> type) {
    return type.isEnum()
        ? Arrays.stream(type.getEnumConstants()).map(each -> Names.of((Enum<?>) each)).toList()
        : List.of();
  }

  /** Says on one line what is wrong with the arguments, and where to look. */
  public static String explain(ParameterException fault) {
    CommandSpec spec = fault.getCommandLine().getCommandSpec();
    if (fault instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      return word.startsWith("-")
          ? "unknown option "
              + Names.quote(word)
              + Names.suggestion(word, spec.optionsMap().keySet())
          : "one argument too many: " + Names.quote(word) + "; see --help";
    }
    ArgSpec argument = fault.getArgSpec();
    if (argument != null && fault.getCause() instanceof TypeConversionException cause) {
      String place =
          argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
      return place + ": " + cause.getMessage();
    }
    return fault.getMessage() + "; see --help";
  }

  private static <T> void readAsWords(CommandLine line, Class<T> type) {
    line.registerConverter(
        type,
        word -> {
          int index = words(type).indexOf(word.toLowerCase(Locale.ROOT).replace('-', '_'));
          if (index < 0) {
            throw notOneOf(word, type);
          }
          return type.getEnumConstants()[index];
        });
  }

  /** What a listing shows for "no module" chooses just that. */
  private static Glob glob(String word) {
    return Glob.of(word.equals(Screen.NOTHING) ? "" : word);
  }

  private static DefinitionKind kind(String word) {
    return DefinitionKind.parse(word).orElseThrow(() -> notOneOf(word, DefinitionKind.class));
  }

  private static TypeConversionException notOneOf(String word, Class<?> type) {
    return new TypeConversionException(
        Names.quote(word) + " is not one of " + String.join(", ", words(type)));
  }
}
