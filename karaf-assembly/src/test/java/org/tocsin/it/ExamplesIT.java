package org.tocsin.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the examples and the manual true, by the rules in docs/development.md. */
class ExamplesIT {
  private static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
  private static final Path EXAMPLES = PROJECT.resolve("docs/examples");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```ya?ml\\n(.*?)^ *```");
  private static final Pattern DEFINITIONS =
      Pattern.compile(
          "(?m)^(groups|tags|agents|policies|services|calendars|special_days|commands|actions"
              + "|templates|alerts|correlations|traps|downtimes):\\s*(#.*\\s*)*[-\\[]");
  private static final String ONLY_LOADS = "tests: [{name: loads, timeline: [], expect: []}]\n";

  @TempDir static Path scratch;
  private static Installation installation;

  @BeforeAll
  static void install() throws IOException {
    installation = new Installation(scratch);
  }

  @AfterAll
  static void close() {
    installation.close();
  }

  @Test
  void everyExamplePassesItsTests() throws Exception {
    Path report = scratch.resolve("reports/examples.xml");

    Installation.Result result =
        installation.tocsin("test", "--junit", report.toString(), EXAMPLES.toString());

    assertThat(result.exitCode()).as(result.out() + result.err()).isZero();
    assertThat(report).content().contains("<testcase");
  }

  @Test
  void everyFolderOfDefinitionsHasATest() throws IOException {
    List<Path> tested = files(EXAMPLES, ".test.yaml").stream().map(Path::getParent).toList();
    List<Path> untested = new ArrayList<>();
    for (Path file : files(EXAMPLES, ".yaml")) {
      if (DEFINITIONS.matcher(Files.readString(file)).find()
          && tested.stream().noneMatch(file::startsWith)) {
        untested.add(file);
      }
    }
    assertThat(untested).isEmpty();
  }

  @Test
  void everyBlockOfTheManualLoads() throws Exception {
    Path blocks = scratch.resolve("blocks");
    extract(PROJECT.resolve("README.md"), blocks);
    for (Path page : files(PROJECT.resolve("docs"), ".md")) {
      extract(page, blocks);
    }

    Installation.Result result = installation.tocsin("test", "blocks");

    String failures = result.out().replaceAll("(?m)^ok .*\\n", "");
    assertThat(result.exitCode()).as(failures + result.err()).isZero();
  }

  @Test
  void checkKnowsTheBuiltInCommandsAndTheirFields() throws Exception {
    Files.writeString(
        scratch.resolve("built-in.yaml"),
        "actions: [{name: note, command: audit, fields: {mesage: hot}}]");

    Installation.Result result = installation.tocsin("check", "built-in.yaml");

    assertThat(result.out() + result.err())
        .contains("did you mean 'message'?")
        .doesNotContain("no Command named");
  }

  @Test
  void theSchemasAreShipped() {
    for (String name : List.of("definitions.schema.json", "rule-tests.schema.json")) {
      assertThat(installation.file("share/schema/" + name))
          .hasSameTextualContentAs(PROJECT.resolve("docs/schema/" + name));
    }
  }

  /** Gives each block a folder, and keeps it at the lines that it has in its page. */
  private static void extract(Path page, Path blocks) throws IOException {
    String text = Files.readString(page);
    String name = PROJECT.relativize(page).toString().replace('/', '-');
    Path folder = blocks;
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      int line = (int) text.substring(0, block.start(1)).lines().count();
      String yaml = "\n".repeat(line) + block.group(1).stripTrailing().stripIndent() + "\n";
      if (has(yaml, "tests")) {
        Files.writeString(folder.resolve(line + ".test.yaml"), yaml);
      } else if (DEFINITIONS.matcher(yaml).find()) {
        folder = Files.createDirectories(blocks.resolve(name + "-" + line));
        Files.writeString(folder.resolve("block.yaml"), yaml);
        Files.writeString(folder.resolve("stand-ins.yaml"), standIns(yaml));
        Files.writeString(folder.resolve("block.test.yaml"), ONLY_LOADS);
      }
    }
  }

  private static String standIns(String yaml) {
    String condition =
        yaml.contains("module:") || yaml.contains("service:")
            ? "never"
            : "{equation: 'superior(x, 1, 1h)'}";
    return standIns(yaml, "actions", "([\\w-]+)", "command: audit")
        + standIns(yaml, "templates", "template: \"?([^,}\"#\\n]+)", "condition: " + condition)
        + standIns(yaml, "calendars", "calendar: ([\\w-]+)", "days: []");
  }

  private static String standIns(String yaml, String list, String mention, String settings) {
    if (has(yaml, list)) {
      return "";
    }
    return Pattern.compile(mention)
        .matcher(yaml)
        .results()
        .map(found -> "{name: '" + found.group(1).strip() + "', " + settings + "}")
        .distinct()
        .collect(Collectors.joining(", ", list + ": [", "]\n"));
  }

  private static boolean has(String yaml, String key) {
    return ("\n" + yaml).contains("\n" + key + ":");
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.filter(path -> path.toString().endsWith(ending))
          .filter(path -> !folder.relativize(path).toString().contains("/target/"))
          .sorted()
          .toList();
    }
  }
}
