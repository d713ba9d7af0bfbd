package org.tocsin.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tocsin.server.operations.OperationException;
import org.tocsin.shell.frame.Syntax;
import org.tocsin.shell.verbs.Verbs;
import picocli.CommandLine.Model.CommandSpec;

/** Holds docs/shell.md and each command's help to the real commands. */
class ManualTest extends InKaraf {
  private static final Path MANUAL = Path.of("../../docs/shell.md");
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z][a-z-]*)\\b(.*?)` \\|");
  private static final Pattern OPTION = Pattern.compile("--[a-z-]+");

  @Test
  void theManualHasEveryCommandAndOptionAndNoOther() throws IOException {
    Map<String, Set<String>> documented = new TreeMap<>();
    ROW.matcher(Files.readString(MANUAL))
        .results()
        .forEach(
            row -> {
              Set<String> options =
                  documented.computeIfAbsent(
                      "tocsin:" + row.group(1), name -> new TreeSet<>(Set.of("--help")));
              OPTION
                  .matcher(row.group(2).replace("PAGE", "--limit --offset"))
                  .results()
                  .forEach(option -> options.add(option.group()));
            });
    Map<String, Set<String>> real = new TreeMap<>();
    specs().forEach(spec -> real.put(spec.name(), spec.optionsMap().keySet()));
    assertThat(documented).isEqualTo(real);
  }

  @Test
  void everyExampleIsWellFormed() throws IOException {
    List<String> examples =
        Stream.concat(
                Files.readAllLines(MANUAL).stream(),
                specs().flatMap(spec -> Stream.of(spec.usageMessage().footer())))
            .map(String::strip)
            .filter(line -> line.startsWith("tocsin:") && !line.equals("tocsin:whoami"))
            .toList();
    OperationException reached =
        new OperationException(OperationException.Reason.UNAVAILABLE, "reached the server");
    Stream.of(
            "status",
            "inputs",
            "accept",
            "report",
            "monitoring",
            "deliveries",
            "definitions",
            "logs",
            "credentials",
            "backtests")
        .forEach(method -> fake.answer(method, reached));
    assertThat(examples)
        .hasSizeGreaterThan(Verbs.ALL.size())
        .allSatisfy(
            example -> assertThat(failure(example)).matches("reached the server|.* no such file"));
  }

  @Test
  void everyCommandHasHelp() throws Exception {
    for (CommandSpec spec : specs().toList()) {
      assertThat(run(spec.name() + " --help"))
          .startsWith("Usage: " + spec.name())
          .contains("Examples:\n  " + spec.name());
      assertThat(spec.args())
          .allSatisfy(argument -> assertThat(argument.description()).isNotEmpty());
    }
  }

  private Stream<CommandSpec> specs() {
    return Verbs.ALL.stream().map(verb -> Syntax.of(verb.get(), fake.server()).getCommandSpec());
  }
}
