package org.tocsin.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          agnets: []                                                     | unknown key 'agnets' in the file; did you mean 'agents'?
          agents: {name: a}                                              | agents: expected a list
          agents: [web]                                                  | each item of agents must be a map
          agents: [{group: a}]                                           | this agent has no 'name'
          agents: [{name: a}, {name: a}]                                 | agent 'a' is already defined at a.yaml:2
          agents: [{name: a, name: b}]                                   | the key 'name' is already set on line 2
          agents: [{name: a, colour: red}]                               | The keys are name, description, alias
          agents: [{name: a, interval: 5 minutes}]                       | interval: '5 minutes' is not a duration
          agents: [{name: a, quiet: maybe}]                              | quiet: 'maybe' is not true or false
          agents: [{name: a, description: big, Old one}]                 | a text with a comma needs quotes
          agents: [{name: a, description: !important note}]              | a value that starts with ! needs quotes
          agents: [{name: a, modules: [{name: m, type: bolean}]}]        | did you mean 'boolean'?
          agents: [{name: a, modules: [{name: m}, {name: m}]}]           | the module 'm' is listed twice
          agents: [{name: a, modules: [{name: m, multiplier: '1,024'}]}] | is ambiguous; write decimals with a point
          agents: [{name: a, modules: [{name: m, critical: {regex: (}}]}] | is not a regular expression
          agents: [{name: a, modules: [{name: m, tags: [x]}]}]           | no tag is named 'x'
          agents: [{name: a, parent: b}, {name: b, parent: a}]           | parent: this makes a cycle: a -> b -> a
          actions: [{name: a, command: mail, fallback: a}]               | fallback: this makes a cycle: a -> a
          services: [{name: a, elements: {service: b}}, {name: b, elements: {service: a}}] | elements: this makes a cycle: a -> b -> a
          actions: [{name: a, command: mial}]                            | did you mean 'mail'?
          actions: [{name: a, command: mail, fields: {subjet: x}}]       | 'mail' has no such field; did you mean 'subject'?
          actions: [{name: a, command: mail, fields: {to: x, field1: y}}] | which is set by name too
          actions: [{name: a, command: mail, fields: {field21: x}}]      | positions run from field1 to field20
          commands: [{name: mail, run: x}]                               | is a Command that a bundle provides
          templates: [{name: t}]                                         | template 't' needs 'condition'
          templates: [{name: t, condition: critcal}]                     | did you mean 'critical'?
          templates: [{name: t, condition: {above: 1, below: 2}}]        | it takes exactly one of
          templates: [{name: t, condition: {inside: [2, 1]}}]            | the lower first
          templates: [{name: t, condition: {matches: "\\q"}}]            | backslashes needs single quotes
          templates: [{name: t, condition: always, max_alerts: -1}]      | is not a whole number from 0
          templates: [{name: t, condition: always, schedule: {to: 25:00}}] | is not a time of day
          templates: [{name: t, condition: always, fields: {message: Hot, act now}}] | a text with a comma needs quotes
          alerts: [{template: Critical conditon, agent: a, module: m}]   | did you mean 'Critical condition'?
          alerts: [{template: Manual alert, module: m}]                  | needs 'agent' or 'group'
          alerts: [{template: Manual alert, agent: *-db, module: m}]     | a value that starts with * needs quotes
          calendars: [{name: c, days: [{date: 2026-02-30}]}]             | there is no day 2026-02-30
          calendars: [{name: c, days: [{date: 03/04/2026}]}]             | is ambiguous, as day or month could come first
          calendars: [{name: c, days: [{ics: days.ics}]}]                | there is no file 'days.ics'
          downtimes: [{name: d, agent: a, from: 2026-03-02, to: 2026-03-01}] | the end is not after the start
          timezone: Europe/Pari                                          | did you mean 'Europe/Paris'?
          """)
  void namesThePlaceAndTheCause(String yaml, String cause) {
    assertThat(Fixtures.errors("# one\n" + yaml))
        .startsWith("a.yaml:2: ")
        .contains(cause)
        .hasLineCount(1);
  }

  @Test
  void reportsTheMistakesOfAllItemsUpToALimit() {
    String errors = Fixtures.errors("agents:\n" + lines(60, "- {name: a%1$d, interval: x}"));

    assertThat(errors).startsWith("a.yaml:2: ").hasLineCount(51).endsWith("and 10 more errors");
  }

  @Test
  void aChainMayHaveAHundredLinks() {
    String chain = "agents:\n- {name: a0}\n";

    assertThat(Fixtures.errors(chain + lines(100, "- {name: a%2$d, parent: a%1$d}"))).isEmpty();
    assertThat(Fixtures.errors(chain + lines(101, "- {name: a%2$d, parent: a%1$d}")))
        .contains("more than 100 links");
    assertThat(Fixtures.errors("agents:\n" + lines(20_000, "- {name: a%1$d, parent: a%2$d}")))
        .contains("more than 100 links");
  }

  @Test
  void pointsOutANoBreakSpace() {
    assertThat(Fixtures.errors("timezone:\u00a0UTC\ntags: []"))
        .contains("line 1 has a no-break space");
  }

  @Test
  void refusesDeepNesting() {
    assertThat(Fixtures.errors("x-a: " + "[".repeat(100_000)))
        .contains("a.yaml:1: this is nested more than 32");
    assertThat(Fixtures.errors("x-0: &a0 []\n" + lines(40, "x-%2$d: &a%2$d [*a%1$d]")))
        .contains("nested more than 32");
  }

  @Test
  void refusesAliasesThatStandForTooMuch() {
    String doubling = lines(30, "x-%2$d: &a%2$d [*a%1$d, *a%1$d]");

    assertThat(Fixtures.errors("x-0: &a0 a\n" + doubling)).contains("more than 10000000 values");
    assertThat(Fixtures.errors("x-0: &a0 " + "a".repeat(60_000) + "\n" + doubling))
        .contains("characters, counting what its aliases");
    assertThat(Fixtures.errors("x-0: &a [*a]")).contains("no anchor is named 'a'");
  }

  @Test
  void refusesLongNamesAndTexts() {
    assertThat(Fixtures.errors("tags: [{name: " + "n".repeat(256) + "}]"))
        .contains("longer than 255");
    assertThat(Fixtures.errors("tags: [{name: n, url: " + "u".repeat(65_537) + "}]"))
        .contains("longer than 65536");
  }

  @Test
  void aBrokenLineDoesNotShowItsSecret() {
    String action = "actions: [{name: a, command: webhook, fields: {url: ";

    assertThat(Fixtures.errors(action + "\"https://h/s3cret}}]"))
        .contains("not valid YAML")
        .doesNotContain("s3cret");
    assertThat(Fixtures.errors(action + "https://h/a,/s3cret}}]"))
        .contains("comma")
        .doesNotContain("s3cret");
  }

  /** Repeats a line, in which the two numbers count from 0 and from 1. */
  static String lines(int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.formatted(i, i + 1) + "\n")
        .collect(Collectors.joining());
  }
}
