package org.tocsin.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.StoredDefinition;

class RevisionTest {
  private static final Instant NOW = Instant.parse("2026-03-04T10:00:00Z");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max_alerts: 1                 | max_alerts=5              | max_alerts: 5
          max_alerts: 1, quiet: true    | max_alerts=               | quiet: true
          condition: critical           | condition.above=90        | condition: {above: 90}
          condition: critical           | condition.above=          | condition: critical
          condition: critical           | condition={inside: [1, 2]} | condition: {inside: [1, 2]}
          fields: {to: a}, quiet: true  | fields.to=                | quiet: true
          fields: {to: a}               | fields.body={"a": 1}      | fields: {to: a, body: '{"a": 1}'}
          fields: {to: a}               | fields.to=007             | fields: {to: '007'}
          description: a                | description=null          | description: 'null'
          actions: a                    | actions+=b                | actions: [a, b]
          actions: [a]                  | actions+=[b, c]           | actions: [a, b, c]
          actions: [a]                  | actions+={action: b}      | actions: [a, {action: b}]
          """)
  void edits(String before, String edit, String after) throws Exception {
    assertThat(template(before).edited(List.of(edit)).finish(NOW))
        .isEqualTo(template(after).finish(NOW));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          just words       | is not of the form key=value
          actions.from=2   | actions is a list
          schedule={days   | this is not valid YAML
          """)
  void refusesAWrongEdit(String edit, String cause) {
    assertThatThrownBy(() -> template("actions: [a]").edited(List.of(edit)))
        .isInstanceOf(InvalidDefinitionsException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void fixesTheEndsOfADowntime() throws Exception {
    StoredDefinition stored =
        Revision.parse(DefinitionKind.DOWNTIME, "{name: d, agent: a, to: +2h}").finish(NOW);

    assertThat(stored.yaml()).contains("from: 2026-03-04T10:00:00Z", "to: 2026-03-04T12:00:00Z");
  }

  @Test
  void namesAnAlertByWhatItSelects() throws Exception {
    assertThat(
            Revision.parse(DefinitionKind.ALERT, "- {template: t, agent: a, module: m}")
                .finish(NOW)
                .name())
        .isEqualTo("t@a/m");
  }

  @Test
  void anEmptyStoredDefinitionIsAnError() {
    Sources sources =
        new Sources(
            List.of(), List.of(new StoredDefinition(DefinitionKind.TAG, "t", "")), Map.of());

    assertThatThrownBy(() -> Catalog.load(sources)).hasMessage("tag 't': this tag has no 'name'");
  }

  private static Revision template(String settings) throws InvalidDefinitionsException {
    return Revision.parse(DefinitionKind.TEMPLATE, "{" + settings + "}").named("t");
  }
}
