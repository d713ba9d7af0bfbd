package org.tocsin.cli.ruletest;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.SourceFolder;
import org.tocsin.config.Sources;
import org.tocsin.config.tree.Mistake;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Escapes;

/** Runs files of rule tests. */
public final class TestRunner {
  private final Map<String, CommandSpec> deployed;

  /** Creates one that renders messages for these Commands, by name. */
  public TestRunner(Map<String, CommandSpec> deployed) {
    this.deployed = deployed;
  }

  /** Returns a verdict for each test of a file, or one error if it or its definitions are wrong. */
  public List<Verdict> run(Path file) {
    String name = file.normalize().toString();
    try {
      TestFile tests = new TestFile(file, new SourceFolder(file, file).read().get(0));
      Catalog catalog = load(tests);
      return tests.tests(catalog.definitions()).stream()
          .map(test -> verdict(name, test, catalog))
          .toList();
    } catch (InvalidDefinitionsException e) {
      return error(name, e.errors());
    } catch (Mistake mistake) {
      return error(name, List.of(Escapes.line(requireNonNull(mistake.getMessage()))));
    }
  }

  private Catalog load(TestFile tests) throws InvalidDefinitionsException {
    Set<SourceFile> files = new LinkedHashSet<>();
    for (Path path : tests.definitions()) {
      files.addAll(new SourceFolder(path, path).read());
    }
    if (files.stream().allMatch(file -> SourceFile.isAttachment(file.name()))) {
      throw new Mistake(
          tests.place(), "there are no definitions to test; name them with 'definitions'");
    }
    return Catalog.load(new Sources(List.copyOf(files), List.of(), deployed));
  }

  private static Verdict verdict(String file, RuleTest test, Catalog catalog) {
    List<String> failures = TestRun.failuresOf(test, catalog);
    return new Verdict(
        file,
        test.name(),
        failures.isEmpty() ? Verdict.Result.PASSED : Verdict.Result.FAILED,
        failures);
  }

  private static List<Verdict> error(String file, List<String> lines) {
    return List.of(new Verdict(file, "cannot be run", Verdict.Result.ERROR, lines));
  }
}
