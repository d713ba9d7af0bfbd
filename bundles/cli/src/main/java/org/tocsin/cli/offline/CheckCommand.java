package org.tocsin.cli.offline;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tocsin.cli.support.HelpOption;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.SourceFolder;
import org.tocsin.config.Written;
import org.tocsin.core.definition.DefinitionKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tocsin check}. */
@Command(
    name = "check",
    description = "Check definitions. Exits with 1 and file:line messages if they are wrong.")
public final class CheckCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Mixin HelpOption help = new HelpOption();

  @Option(names = "--strict", description = "Fail on warnings too.")
  boolean strict;

  @Parameters(paramLabel = "PATH", description = "A definition file, or a folder of them.")
  Path path = Path.of("");

  @Override
  public Integer call() {
    PrintWriter err = requireNonNull(spec).commandLine().getErr();
    if (SourceFolder.isRuleTest(path)) {
      err.println(path + ": this file holds rule tests; run it with tocsin test");
      return 1;
    }
    try {
      Catalog catalog = DefinitionPath.load(path);
      List<Written> own =
          catalog.all().stream().filter(entry -> entry.owner() == Written.Owner.FILE).toList();
      if (catalog.sources().files().isEmpty()) {
        err.println(path + ": there is no .yaml file in this folder");
        return 1;
      }
      catalog.warnings().forEach(warning -> err.println(warning.replaceFirst(": ", ": warning: ")));
      spec.commandLine().getOut().println(path + " is valid: " + count(own));
      return strict && !catalog.warnings().isEmpty() ? 1 : 0;
    } catch (InvalidDefinitionsException e) {
      e.errors().forEach(err::println);
      return 1;
    }
  }

  private static String count(List<Written> definitions) {
    StringJoiner counts = new StringJoiner(", ").setEmptyValue("nothing is defined");
    for (DefinitionKind kind : DefinitionKind.values()) {
      long count = definitions.stream().filter(entry -> entry.kind() == kind).count();
      if (count > 0) {
        counts.add(count + " " + (count == 1 ? kind.noun() : kind.plural().replace('_', ' ')));
      }
    }
    return counts.toString();
  }
}
