package org.tocsin.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.text.Regex;

class CatalogTest {
  private static final String SECRETS =
      """
      commands:
        - {name: call, run: call _field1_, fields: [{name: pin, secret: true}]}
      actions:
        - {name: by-name, command: webhook, fields: {url: s3cret, body: open}, recovery_fields: {url: ""}}
        - {name: by-position, command: call, recovery_fields: {field1: s3cret}}
        - {name: undeployed, command: pager, fields: {key: s3cret}}
        - {name: bare, command: webhook}
      templates:
        - {name: named, condition: always, fields: {url: s3cret}}
        - {name: placed, condition: always, fields: {field1: s3cret, field2: open}, default_action: bare}
      """;

  @Test
  void readsValuesAsTheyWereTyped() throws Exception {
    Catalog catalog = Fixtures.load(Fixtures.resource("every-kind.yaml"));
    Definitions definitions = catalog.definitions();

    assertThat(catalog.warnings()).isEmpty();
    assertThat(definitions.agents().get("web-1").details().get(Detail.CUSTOM_ID)).isEqualTo("007");
    assertThat(definitions.tags().get("shop").details().get(Detail.PHONE))
        .isEqualTo("+447700900123");
    assertThat(definitions.groups().get("servers").flags()).isEmpty();
    assertThat(definitions.templates().get("cpu-high").schedule().slots().get(0).hours().from())
        .isEqualTo("22:00");
  }

  @Test
  void ownKeysBeatMergedOnesAndEarlierMergesBeatLater() throws Exception {
    String yaml =
        """
        x-first: &first {interval: 1m, os: linux}
        x-second: &second {interval: 2m, os: bsd, group: g}
        agents:
          - {os: aix, <<: [*first, *second], name: a}
        """;

    AgentDefinition agent = Fixtures.load(yaml).definitions().agents().get("a");

    assertThat(agent.details().get(Detail.OS)).isEqualTo("aix");
    assertThat(agent.interval()).hasMinutes(1);
    assertThat(agent.group()).isEqualTo("g");
  }

  @Test
  void aStockDefinitionCanBeReplaced() throws Exception {
    Catalog catalog = Fixtures.load("actions: [{name: Mail to Admin, command: webhook}]");

    assertThat(catalog.definitions().actions().get("Mail to Admin").route().command())
        .isEqualTo("webhook");
    assertThat(catalog.usersOf(DefinitionKind.ACTION, "Mail to Admin"))
        .contains("template 'Critical condition'");
  }

  @Test
  void anExportLoadsToTheSameDefinitions() throws Exception {
    Catalog original =
        Fixtures.load(
            List.of(
                new SourceFile("etc/a.yaml", Fixtures.resource("every-kind.yaml")),
                new SourceFile("etc/days.ics", Fixtures.resource("google.ics")),
                new SourceFile(
                    "etc/sub/b.yaml",
                    "calendars: [{name: c, days: [{ics: ../days.ics}]}]\n"
                        + "special_days: [{calendar: holidays, ics: ./../days.ics}]")));

    Catalog reloaded = Fixtures.load(original.export(Set.of(), true, all -> true));

    assertThat(reloaded.definitions())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.toString().equals(b.toString()), Regex.class)
        .withEqualsForType((a, b) -> a.spelling().equals(b.spelling()), Condition.Correlated.class)
        .isEqualTo(original.definitions());
  }

  @Property(seed = "11", tries = 400)
  void anyTextSurvivesBeingStoredShownAndExported(@ForAll("awkward") String text) throws Exception {
    StoredDefinition stored =
        Revision.parse(DefinitionKind.TAG, "name: t").withText("url", text).finish(Instant.EPOCH);
    Catalog catalog = Catalog.load(new Sources(List.of(), List.of(stored), Fixtures.COMMANDS));

    Catalog reloaded = Fixtures.load(catalog.export(Set.of(), true, all -> true));

    assertThat(reloaded.definitions().tags().get("t").details().get(Detail.URL)).isEqualTo(text);
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.of(
            " ", "\n", "\r", "\t", "#", ": ", "- ", "'", "\"", "\\", "~", "null", "true", "007",
            "1e3", "0x1", ".5", "*", "&", "!", "{", "]", ",", "---", "<<", "%", "${A}", "é", "😀",
            "\u0085", "\u00a0", "\u2028", "\ufeff", "\uffff", "\0", "\u007f")
        .list()
        .ofMaxSize(4)
        .map(parts -> String.join("", parts));
  }

  @Test
  void aCharacterMayStraddleTheParsersBuffer() throws Exception {
    for (String shift : List.of("", "a")) {
      String text = shift + "😀".repeat(20_000);
      assertThat(
              Fixtures.load("tags: [{name: t, url: " + text + "}]")
                  .definitions()
                  .tags()
                  .get("t")
                  .details()
                  .get(Detail.URL))
          .isEqualTo(text);
    }
  }

  @Test
  void secretsAreInNoListing() throws Exception {
    Catalog catalog = Fixtures.load(SECRETS);

    for (Written entry : catalog.all()) {
      assertThat(catalog.yaml(entry) + catalog.json(entry) + catalog.summary(entry) + entry)
          .doesNotContain("s3cret");
    }
    assertThat(catalog.export(Set.of(), false, all -> true))
        .contains("body: open", "field2: open")
        .doesNotContain("s3cret");
    assertThat(catalog.export(Set.of(DefinitionKind.ACTION), true, all -> true))
        .contains("s3cret")
        .doesNotContain("templates");
  }

  @Test
  void savingWhatWasShownKeepsTheSecrets() throws Exception {
    Catalog catalog = Fixtures.load(SECRETS);
    for (Written entry : catalog.all()) {
      Revision shown = Revision.parse(entry.kind(), catalog.yaml(entry));

      assertThat(shown.keepingSecretsOf(entry).finish(Instant.EPOCH))
          .isEqualTo(Revision.of(entry).finish(Instant.EPOCH));
    }
  }
}
