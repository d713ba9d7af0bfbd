package org.tocsin.cli.ruletest;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tocsin.config.read.Section;
import org.tocsin.config.read.Setting;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Node;
import org.tocsin.config.tree.Place;
import org.tocsin.config.tree.YamlReader;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.text.Names;

/**
 * A file of rule tests. The tests are read last, as their times depend on the definitions' zone.
 */
final class TestFile {
  /** A Monday, within office hours. */
  private static final LocalDateTime DEFAULT_START = LocalDateTime.of(2026, 1, 5, 12, 0);

  private static final Duration DEFAULT_STEP = Duration.ofMinutes(1);

  private final Path path;
  private final Section top;

  /** Throws a {@link Mistake} if the text is not a file of tests. */
  TestFile(Path path, SourceFile source) {
    this.path = path;
    List<Node> documents = YamlReader.read(source.text(), line -> new Place(source.name(), line));
    if (documents.size() != 1 || !(documents.get(0) instanceof Node.Mapping map)) {
      throw new Mistake(new Place(source.name(), 1), "expected one document with the key 'tests'");
    }
    List<Node.Pair> pairs =
        map.pairs().stream().filter(pair -> !pair.key().text().startsWith("x-")).toList();
    top =
        new Section(
            "the file", new Node.Mapping(map.place(), pairs), "definitions start every tests");
  }

  Place place() {
    return top.place();
  }

  /** Returns the files and folders under test. */
  List<Path> definitions() {
    List<Path> named = top.list("definitions").stream().map(this::beside).toList();
    return named.isEmpty() ? List.of(path.resolveSibling(".")) : named;
  }

  List<RuleTest> tests(Definitions definitions) {
    Set<String> names = new HashSet<>();
    List<RuleTest> tests = new ArrayList<>();
    for (Setting item : top.required("tests").items()) {
      Section section =
          new Setting("a test", item.node())
              .section("name description start every timeline expect");
      if (!names.add(section.required("name").name())) {
        throw section.mistake("name", "an earlier test has this name");
      }
      tests.add(test(section, definitions));
    }
    if (tests.isEmpty()) {
      throw top.mistake("tests", "the list is empty");
    }
    return tests;
  }

  private RuleTest test(Section section, Definitions definitions) {
    ZoneId zone = definitions.settings().zone();
    TestClock clock =
        new TestClock(
            inherited(section, "start")
                .map(start -> start.instant(zone))
                .orElse(DEFAULT_START.atZone(zone).toInstant()),
            zone);
    if (!section.has("expect")) {
      throw section.mistake("needs 'expect'; write expect: [] if nothing is to be sent");
    }
    Timeline timeline =
        new Timeline(
            clock, inherited(section, "every").map(Setting::positiveDuration).orElse(DEFAULT_STEP));
    section.required("timeline").items().forEach(timeline::add);
    List<Expectation> expected =
        section.list("expect").stream()
            .map(item -> Expectation.read(item, clock, definitions))
            .toList();
    long end =
        expected.stream()
            .flatMapToLong(message -> message.time().stream())
            .reduce(timeline.end(), Math::max);
    return new RuleTest(
        section.text("name"), section.place(), clock, timeline.steps(), end, expected);
  }

  private Optional<Setting> inherited(Section test, String key) {
    return test.get(key).or(() -> top.get(key));
  }

  private Path beside(Setting name) {
    try {
      Path named = path.resolveSibling(name.text());
      if (Files.exists(named)) {
        return named;
      }
    } catch (InvalidPathException e) {
      throw name.mistake("this cannot be a path here: " + e.getReason());
    }
    throw name.mistake(
        "there is no file or folder " + Names.quote(name.text()) + " beside this file");
  }
}
