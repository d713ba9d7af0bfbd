package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Notification;

/** Fields, their precedence, and every macro. */
class MacrosTest {
  private static final String DESCRIBED =
      """
      timezone: Europe/Paris
      home_url: https://ops.example.org
      server_address: 192.0.2.9
      groups: [{name: servers, contact: the desk, custom_id: g7, notes: rack 4}]
      tags:
        - {name: a, email: a@example.org, phone: "+447700900001", url: "https://example.org/a"}
        - {name: b, email: b@example.org}
      agents:
        - name: web
          alias: Web
          description: The front
          group: servers
          secondary_groups: [x, y]
          address: [192.0.2.2, 192.0.2.1]
          os: Linux
          custom_id: a7
          custom_fields: {9: nine}
          modules:
            - {name: disk_free, unit: GB, macros: {_other_: o}}
            - name: cpu
              description: Load
              unit: "%"
              module_group: system
              custom_id: m7
              interval: 2m
              warning: {min: 70, max: 90}
              critical: {min: 90}
              tags: [a, b]
              target_ip: 192.0.2.3
              target_port: 22
              plugin_parameters: -v
              plugin_fields: [{label: Host, value: h}]
              critical_instructions: Call
              macros: {_joey_: mine, _agentos_: overridden}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "_data_ _prevdata_ _dataunit_ _moduledata_disk_free_ _moduledata_none_ | 95.125 10 % 12.5GB _moduledata_none_",
        "_timestamp_ _timezone_ _time_down_seconds_ _modulelaststatuschange_ | 2026-03-02 11:01:00 CET 0 1772445600",
        "_agent_ _agentname_ _agentalias_ _agentdescription_ _agentstatus_ | Web web Web The front 1",
        "_agentgroup_ _secondarygroups_ _groupcontact_ _groupcustomid_ _groupother_ | servers (x,y) the desk g7 rack 4",
        "_agentcustomid_ _agentcustomfield_9_ [_agentcustomfield_1_] | a7 nine []",
        "_address_ _address_1_ _addressn_2_ _adress_2_ [_address_3_] | 192.0.2.2 192.0.2.1 192.0.2.2 192.0.2.2 []",
        "_module_ _moduledescription_ _modulegroup_ _modulecustomid_ _modulestatus_ _interval_ | cpu Load system m7 Critical 120",
        "_name_tag_ _email_tag_ _phone_tag_ _moduletags_ | a,b a@example.org,b@example.org +447700900001 https://example.org/a",
        "_target_ip_ _target_port_ _plugin_parameters_ _plugin_param1_ _plugin_param1_desc_ | 192.0.2.3 22 -v h Host",
        "_alert_name_ _alert_description_ _alert_threshold_ _alert_priority_ _alert_text_severity_ _alert_times_fired_ | t Hot 86400 6 Major 1",
        "_alert_critical_instructions_ [_alert_warning_instructions_] | Call []",
        "_warning_threshold_min_ _warning_threshold_max_ _critical_threshold_min_ [_critical_threshold_max_] | 70 90 90 []",
        "_server_name_ _server_ip_ _homeurl_ _id_module_ | tocsin 192.0.2.9 https://ops.example.org 2",
        "_joey_ _agentos_ [_other_] _nobodys_ _AGENT__Module_ a_b | mine overridden [] _nobodys_ Webcpu a_b",
        "[_event_id_] [_event_cfIPAM_] [_modulegraph_24h_] | [] [] []"
      })
  void eachMacroHasItsValue(String text, String expected) {
    Run run =
        Run.template(
            "description: Hot, priority: major, condition: critical, fields: {message: '"
                + text
                + "'}",
            DESCRIBED);
    assertThat(run.send("web", "disk_free", 12.5).cpu(10, 95.125).rendered("message"))
        .containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({"1,23.00,23", "1,1.26,1.3", "1,0.04,0", "1,1.25,1.2", "1,124.35,124.3", "0,100,100"})
  void aPrecisionRoundsNumbers(int precision, double value, String shown) {
    assertThat(
            Run.template("condition: always, fields: {message: _data_}", "precision: " + precision)
                .cpu(value)
                .rendered("message"))
        .containsExactly(shown);
  }

  @Test
  void aValueIsExpandedOnceAndEscapedForItsField() {
    Notification sent =
        notify(
                "command: mail, fields: {subject: _data_, message: '<b>_data_</b>'}",
                "",
                "<i>_agent_\n")
            .get(0);
    assertThat(Channels.draft(sent).visibleFields())
        .map(Draft.Shown::text)
        .containsExactly("<i>_agent_ ", "<b>&lt;i&gt;_agent_\n</b>");
  }

  @Test
  void anActionBeatsATemplatesNameWhichBeatsItsPosition() {
    Notification sent =
        notify(
                "command: mail, fields: {field1: boss, message: '_field2_!'}",
                "fields: {to: me, field2: position, subject: name, field3: lost}",
                1)
            .get(0);
    assertThat(Channels.draft(sent).visibleFields())
        .map(Draft.Shown::text)
        .containsExactly("boss", "name", "name!");
  }

  @Test
  void onlyWhatAPersonReadsIsMarkedOnRecovery() {
    String action =
        "command: mail, fields: {to: me, subject: s, message: m, content_type: text/plain}";
    assertThat(
            Channels.draft(notify(action, "recovery_fields: {message: over}", 1, 0).get(1))
                .visibleFields())
        .map(Draft.Shown::text)
        .containsExactly("me", "[RECOVER]s", "over", "text/plain");
    assertThat(
            Channels.draft(
                    notify("command: webhook, fields: {url: 'http://h/', body: '{}'}", "", 1, 0)
                        .get(1))
                .visibleFields())
        .map(Draft.Shown::text)
        .containsExactly("{}");
  }

  @Test
  void aTemplatesPositionsNeverBecomeACommandLine() {
    assertThat(
            Channels.draft(notify("command: ssh", "fields: {field1: 'rm x', field2: y}", 1).get(0))
                .visibleFields())
        .isEmpty();
  }

  @Test
  void aCommandCanKeepItsLaterFieldsFromATemplatesPositions() {
    Draft draft =
        Channels.draft(
            notify("command: mail", "fields: {field3: kept, field4: text/plain}", 1).get(0));
    assertThat(draft.visibleFields()).map(Draft.Shown::text).containsExactly("kept");
  }

  @Test
  void aSecretIsInNoListingEvenWhereAnotherFieldQuotesIt() {
    Draft draft =
        Channels.draft(
            notify(
                    "command: webhook, fields: {url: 'https://u:p@h:1/token', body: '\"_field1_\"'}",
                    "",
                    1)
                .get(0));
    assertThat(draft.message("", chart -> Optional.empty()).toJson()).doesNotContain("token");
    assertThat(draft.destination("")).isEqualTo("https://h:1");
    assertThat(draft.redact("no route to https://u:p@h:1/token"))
        .isEqualTo("no route to https://h:1");
  }

  private static List<Notification> notify(String action, String template, Object... values) {
    String yaml =
        """
        actions: [{name: a, %s}]
        templates: [{name: t, condition: {not_matches: ^0$}, recovery: true, %s}]
        alerts: [{template: t, agent: web, module: cpu, actions: [a]}]
        """;
    return Run.of(yaml.formatted(action, template)).cpu(values).take();
  }
}
