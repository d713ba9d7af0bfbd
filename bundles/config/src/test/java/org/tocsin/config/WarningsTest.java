package org.tocsin.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.FieldSpec;

class WarningsTest {
  private static final String SITE =
      """
      agents:
        - {name: web-1, group: servers, modules: [{name: cpu, critical: {min: 90}}, {name: log, async: true, macros: {runbook: x}}]}
        - {name: bare}
      policies:
        - {name: disks, group: servers, modules: [{name: disk *, warning: {min: 80}}]}
      actions:
        - {name: ops, command: mail, fields: {to: ops@example.org}}
        - {name: nobody, command: mail}
        - {name: chain, command: mail, fields: {to: ops@example.org}, fallback: nobody}
      templates:
        - {name: crit, condition: critical, max_alerts: 2}
        - {name: warn, condition: warning}
        - {name: gone, condition: unknown, max_alerts: 5}
        - {name: addressed, condition: always, fields: {field1: ops@example.org}}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          agents: [{name: a, modules: [{name: m, warning: {min: 70, max: 90}, critical: {min: 91}}]}] | values from 90 up to 91 are normal
          agents: [{name: a, modules: [{name: m, warning: {min: 11, max: 20}, critical: {max: 10}}]}] | values from 10 up to 11 are normal
          agents: [{name: a, modules: [{name: m, critical: {min: 91, max: 100}}]}]             | 100 and above are normal
          agents: [{name: a, modules: [{name: m, warning: {min: 90}, critical: {min: 70}}]}]   | critical covers all of it
          agents: [{name: a, modules: [{name: m, critical: {min: 9}, valid_range: {max: 5}}]}] | dropped by valid_range
          agents: [{name: a, safe_mode: pign, modules: [{name: ping}]}]                        | did you mean 'ping'?
          agents: [{name: a, parent: web-1, cascade_protection: true, parent_module: cup}]     | 'cup' matches no defined module
          services: [{name: s, critical: 2, elements: [{agent: web-1}]}]                       | weights add up to 1
          templates: [{name: t, condition: always, max_alerts: 0}]                             | it never fires
          templates: [{name: t, condition: always, recovery_fields: {subject: x}}]             | without recovery: true
          templates: [{name: t, condition: unknown, min_alerts: 1}]                            | repeat_while_unknown
          templates: [{name: t, condition: always, fields: {subject: _agent_ _modul_}}]        | no macro '_modul_'; did you mean '_module_'?
          templates: [{name: t, condition: always, fields: {subject: _agent_name_}}]           | no macro '_agent_name_'; did you mean '_agentname_'?
          commands: [{name: c, run: echo _agent_-_timestmp_}]                                  | did you mean '_timestamp_'?
          actions: [{name: a, command: webhook, fields: {url: '********'}}]                    | the mask that stands for a secret
          actions: [{name: a, command: pager}]                                                 | no Command named 'pager' is deployed
          alerts: [{template: crit, agent: web-1, module: cpu}]                                | tells nobody
          traps: [{name: t, type: 2}]                                                          | tells nobody
          alerts: [{template: crit, agent: web-1, module: cpu, actions: {action: ops, from: 3}}] | max_alerts of 'crit' is 2
          alerts: [{template: crit, agent: web-1, module: cpu, actions: {action: ops, from: 2, to: 1}}] | there is no end
          alerts: [{template: gone, agent: web-1, module: cpu, actions: {action: ops, from: 2}}] | an outage fires once
          alerts: [{template: crit, agent: web-1, module: cpu, actions: nobody}]               | mail needs the field 'to'
          alerts: [{template: crit, agent: web-1, module: cpu, actions: chain}]                | cannot send through 'nobody'
          alerts: [{template: crit, agent: wbe-*, module: cpu, actions: ops}]                  | 'wbe-*' matches no defined agent
          alerts: [{template: crit, agent: web1, module: cpu, actions: ops}]                   | did you mean 'web-1'?
          alerts: [{template: crit, group: server, module: cpu, actions: ops}]                 | did you mean 'servers'?
          alerts: [{template: crit, agent: web-*, module: CPU, actions: ops}]                  | did you mean 'cpu'?
          alerts: [{template: warn, agent: web-1, module: cpu, actions: ops}]                  | 'cpu' has no warning threshold
          alerts: [{template: crit, agent: web-1, module: disk /, actions: ops}]               | has no critical threshold
          alerts: [{template: gone, agent: web-1, module: log, actions: ops}]                  | never goes unknown
          downtimes: [{name: d, agent: db-*, days: [sunday]}]                                  | matches no defined agent
          """)
  void warnsOnceWithThePlace(String yaml, String doubt) throws Exception {
    assertThat(warnings(yaml)).singleElement().asString().startsWith("b.yaml:2: ").contains(doubt);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "agents: [{name: a, modules: [{name: m, warning: {min: 0, max: 10}, critical: {min: 90}}]}]",
        "agents: [{name: a, modules: [{name: m, warning: {min: 10, max: 20}, critical: {min: 0, max: 10}}]}]",
        "agents: [{name: a, modules: [{name: m, warning: {min: 70}, critical: {min: 90}}]}]",
        "alerts: [{template: crit, agent: '*', module: anything, actions: ops}]",
        "alerts: [{template: crit, agent: bare, module: anything, actions: ops}]",
        "alerts: [{template: crit, agent: web-1, module: '*', actions: ops}]",
        "alerts: [{template: warn, group: servers, module: disk /var, actions: ops}]",
        "alerts: [{template: crit, agent: web-1, module: cpu, standby: true}]",
        "alerts: [{template: addressed, agent: web-1, module: cpu, actions: nobody}]",
        "alerts: [{template: Critical condition, agent: web-1, module: cpu}]",
        "commands: [{name: c, run: 'a_b_c _Field1_ _agent___module_ _agent_x_data_ _runbook_ __init__ $_x_'}]",
        "commands: [{name: c, run: '_address_2_ _moduledata_Free RAM_ _modulegraph_24h_ _snmp_f1_ _homeurl_'}]",
      })
  void doesNotNag(String yaml) throws Exception {
    assertThat(warnings(yaml)).isEmpty();
  }

  @Test
  void saysNothingOfAgentsWhereAllAreDiscovered() throws Exception {
    assertThat(
            Fixtures.load(
                    "alerts: [{template: Critical condition, agent: web-*, group: g, module: cpu}]")
                .warnings())
        .isEmpty();
  }

  @Test
  void aPositionThatACommandDoesNotTakeFromATemplateSetsNothing() throws Exception {
    List<FieldSpec> fields = Fixtures.COMMANDS.get("mail").fields();
    CommandSpec mail =
        new CommandSpec("mail", "", fields, Duration.ofSeconds(1), 1, false, 0, 0, 0);
    String alerts = "alerts: [{template: addressed, agent: web-1, module: cpu, actions: nobody}]";
    List<SourceFile> files = List.of(new SourceFile("a.yaml", SITE + alerts));

    assertThat(Catalog.load(new Sources(files, List.of(), Map.of("mail", mail))).warnings())
        .anyMatch(warning -> warning.contains("mail needs the field 'to'"));
  }

  @Test
  void listsALimitedNumber() throws Exception {
    String alerts =
        MistakesTest.lines(250, "- {template: crit, agent: a%d, module: m, actions: ops}");

    assertThat(warnings("alerts:\n" + alerts)).hasSize(201).endsWith("and 50 more warnings");
  }

  private static List<String> warnings(String yaml) throws InvalidDefinitionsException {
    return Fixtures.load(
            List.of(new SourceFile("a.yaml", SITE), new SourceFile("b.yaml", "\n" + yaml)))
        .warnings();
  }
}
