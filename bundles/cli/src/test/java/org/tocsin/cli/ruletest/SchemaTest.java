package org.tocsin.cli.ruletest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.SourceFolder;
import org.tocsin.config.Sources;
import org.tocsin.config.tree.Place;
import org.tocsin.config.tree.TreeWriter;
import org.tocsin.config.tree.YamlReader;
import org.tocsin.core.definition.SourceFile;

/** Holds the published schemas to what the readers take. */
class SchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path DOCS = Path.of("../../docs");
  private static final Path EVERY_KIND =
      Path.of("../config/src/test/resources/org/tocsin/config/every-kind.yaml");
  private static final Path EVERY_STEP = TestCommandTest.RESOURCES.resolve("every-step.test.yaml");
  private static final String UNKNOWN = "zzzzzz";
  private static final Pattern LISTED =
      Pattern.compile("(?:The keys are|is not one of) ([a-z_, ]+)");

  @TempDir Path folder;

  @Test
  void definitionsHaveTheKeysAndWordsOfTheirReaders() throws IOException {
    new Probe(EVERY_KIND, SchemaTest::errorsOfDefinitions).compareAll();
  }

  @Test
  void ruleTestsHaveTheKeysAndWordsOfTheirReaders() throws IOException {
    Files.copy(TestCommandTest.RESOURCES.resolve("site.yaml"), folder.resolve("site.yaml"));
    new Probe(EVERY_STEP, this::errorsOfTests).compareAll();
  }

  @Test
  void everyExampleValidates() throws IOException {
    try (Stream<Path> examples = Files.walk(DOCS.resolve("examples"))) {
      for (Path file : Stream.concat(examples, Stream.of(EVERY_KIND, EVERY_STEP)).toList()) {
        if (file.toString().endsWith(".yaml") && !file.toString().contains("/target/")) {
          assertThat(violations(schemaFor(file), Files.readString(file))).as("%s", file).isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "agnets: []",
        "agents: {name: a}",
        "agents: [{group: g}]",
        "agents: [{name: a, interval: soon}]",
        "agents: [{name: a, quiet: maybe}]",
        "agents: [{name: a, modules: [{name: m, critical: 90}]}]",
        "actions: [{name: a}]",
        "templates: [{name: t, condition: {inside: [1]}}]",
        "templates: [{name: t, condition: {above: high}}]",
        "templates: [{name: t, condition: always, max_alerts: -1}]",
        "templates: [{name: t, condition: always, schedule: {from: noon}}]",
        "calendars: [{name: c, days: [{date: 03/04/2026}]}]",
      })
  void wrongDefinitionsFailBoth(String yaml) throws IOException {
    assertThat(violations(schemaFor(EVERY_KIND), yaml)).isNotEmpty();
    assertThat(errorsOfDefinitions(yaml)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "timeline: []",
        "timeline: [{wait: soon}], expect: []",
        "timeline: [], expect: [{at: 1m}]",
        "timeline: [{log: {text: a}}], expect: []"
      })
  void wrongTestsFailBoth(String keys) throws IOException {
    Files.copy(TestCommandTest.RESOURCES.resolve("site.yaml"), folder.resolve("site.yaml"));
    String yaml = "tests: [{name: t, " + keys + "}]";

    assertThat(violations(schemaFor(EVERY_STEP), yaml)).isNotEmpty();
    assertThat(errorsOfTests(yaml)).isNotEmpty();
  }

  private static String errorsOfDefinitions(String text) {
    try {
      Catalog.load(new Sources(List.of(new SourceFile("a.yaml", text)), List.of(), Map.of()));
      return "";
    } catch (InvalidDefinitionsException e) {
      return e.getMessage();
    }
  }

  private String errorsOfTests(String text) {
    try {
      Path file = Files.writeString(folder.resolve("a.test.yaml"), text);
      return String.join("\n", new TestRunner(Map.of()).run(file).get(0).lines());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Set<ValidationMessage> violations(JsonNode schema, String yaml)
      throws IOException {
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(schema)
        .validate(tree(yaml));
  }

  private static JsonNode schemaFor(Path file) throws IOException {
    String name = SourceFolder.isRuleTest(file) ? "rule-tests" : "definitions";
    return JSON.readTree(DOCS.resolve("schema/" + name + ".schema.json").toFile());
  }

  private static JsonNode tree(String yaml) throws IOException {
    return JSON.readTree(TreeWriter.json(YamlReader.read(yaml, line -> Place.NOWHERE).get(0)));
  }

  /**
   * Walks a valid file along with its schema. Wherever the schema lists keys or words, it puts in
   * an unknown one, and compares that list with the one in the reader's refusal.
   */
  private static final class Probe {
    private final JsonNode schema;
    private final JsonNode document;
    private final UnaryOperator<String> errors;
    private final Set<JsonNode> compared = new HashSet<>();

    Probe(Path file, UnaryOperator<String> errors) throws IOException {
      this.errors = errors;
      schema = schemaFor(file);
      document = tree(Files.readString(file));
    }

    void compareAll() {
      walk(schema, document, any -> {});
      assertThat(compared).containsAll(lists(schema).toList());
    }

    private static Stream<JsonNode> lists(JsonNode part) {
      return Stream.concat(
          Stream.of(part).filter(one -> one.has("properties") || hasWords(one)),
          part.valueStream().flatMap(Probe::lists));
    }

    private static boolean hasWords(JsonNode part) {
      return part.path("enum").path(0).isTextual();
    }

    private void walk(JsonNode part, JsonNode value, Consumer<JsonNode> replace) {
      if (part.has("$ref")) {
        walk(schema.at(part.get("$ref").asText().substring(1)), value, replace);
      } else if (part.has("if")) {
        boolean holds = part.at("/if/type").asText().equalsIgnoreCase(value.getNodeType().name());
        walk(part.get(holds ? "then" : "else"), value, replace);
      } else if (hasWords(part)) {
        replace.accept(JSON.valueToTree(UNKNOWN));
        compare(part, part.get("enum").valueStream().map(JsonNode::asText));
        replace.accept(value);
      } else if (value instanceof ArrayNode list) {
        IntStream.range(0, list.size())
            .forEach(
                index ->
                    walk(part.path("items"), list.get(index), other -> list.set(index, other)));
      } else if (value instanceof ObjectNode map) {
        walkMap(part, map);
      }
    }

    private void walkMap(JsonNode part, ObjectNode map) {
      if (part.has("properties")) {
        map.put(UNKNOWN, 1);
        compare(part, part.get("properties").propertyStream().map(Map.Entry::getKey));
        map.remove(UNKNOWN);
      }
      for (String key : map.propertyStream().map(Map.Entry::getKey).toList()) {
        JsonNode inner =
            part.has("properties")
                ? part.get("properties").path(key)
                : part.path("additionalProperties");
        walk(inner, map.get(key), other -> map.set(key, other));
      }
    }

    private void compare(JsonNode part, Stream<String> ofSchema) {
      String refusal = errors.apply(document.toString());
      Matcher listed = LISTED.matcher(refusal);
      assertThat(listed.find()).as("a list in \"%s\" for %s", refusal, part).isTrue();
      assertThat(ofSchema).as(refusal).containsExactlyInAnyOrder(listed.group(1).split(", "));
      compared.add(part);
    }
  }
}
