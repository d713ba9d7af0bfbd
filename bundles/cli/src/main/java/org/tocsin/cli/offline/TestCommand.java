package org.tocsin.cli.offline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tocsin.cli.ruletest.JunitXml;
import org.tocsin.cli.ruletest.TestRunner;
import org.tocsin.cli.ruletest.Verdict;
import org.tocsin.cli.support.HelpOption;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.SourceFolder;
import org.tocsin.core.message.Escapes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tocsin test}. */
@Command(
    name = "test",
    description = "Run rule tests (*.test.yaml). Exits with 1 if one fails, or there is none.")
public final class TestCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Mixin HelpOption help = new HelpOption();

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the results as JUnit XML.")
  @Nullable Path junit;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A file of tests, or a folder to search for them.")
  List<Path> paths = new ArrayList<>();

  @Override
  public Integer call() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    TestRunner runner = new TestRunner(DefinitionPath.commands());
    List<Verdict> verdicts = new ArrayList<>();
    for (Path path : paths) {
      for (Verdict verdict : run(runner, path)) {
        verdicts.add(verdict);
        out.println(label(verdict.result()) + Escapes.line(verdict.file()) + ": " + verdict.name());
        verdict.lines().forEach(out::println);
      }
    }
    long failed =
        verdicts.stream().filter(verdict -> verdict.result() != Verdict.Result.PASSED).count();
    out.println((verdicts.size() - failed) + " passed, " + failed + " failed");
    try {
      if (junit != null) {
        JunitXml.write(verdicts, junit);
      }
    } catch (IOException e) {
      spec.commandLine().getErr().println(junit + ": cannot be written: " + e);
      return 1;
    }
    return failed == 0 ? 0 : 1;
  }

  private static List<Verdict> run(TestRunner runner, Path path) {
    List<String> errors;
    try {
      List<Path> files = new SourceFolder(path, path).ruleTests();
      if (!files.isEmpty()) {
        return files.stream().flatMap(file -> runner.run(file).stream()).toList();
      }
      errors = List.of(path + ": there is no *.test.yaml file in this folder");
    } catch (InvalidDefinitionsException e) {
      errors = e.errors();
    }
    return List.of(new Verdict(path.toString(), "no tests found", Verdict.Result.ERROR, errors));
  }

  private static String label(Verdict.Result result) {
    return switch (result) {
      case PASSED -> "ok    ";
      case FAILED -> "FAIL  ";
      case ERROR -> "ERROR ";
    };
  }
}
