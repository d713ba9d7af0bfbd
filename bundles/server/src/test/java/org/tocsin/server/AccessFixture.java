package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tocsin.access.Role;
import org.tocsin.access.User;
import org.tocsin.api.Value;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.command.TextKind;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.server.operations.Editing;

/** A server with two groups, and Commands that are declared as the stock ones are. */
abstract class AccessFixture extends ServerFixture {
  static final String TWO_GROUPS =
      """
      agents:
        - {name: web-1, group: web}
        - {name: db-1, group: db}
        - {name: cache-1, group: db, secondary_groups: [web]}
      commands:
        - {name: restart, run: 'systemctl restart _field1_', group: db}
      actions:
        - {name: mail-all, command: mail, fields: {to: all@example.org}}
        - {name: mail-db, command: mail, group: db, fields: {to: dba@example.org}}
        - {name: chat, command: webhook, fields: {url: 'https://chat.example.org/a_b_c/hunter2'}}
        - {name: hook, command: webhook, fields: {url: 'https://_agentcustomfield_1_/alarm'}}
        - {name: restart-db, command: restart, fields: {field1: postgresql}}
        - {name: mail-or-restart, command: mail, fields: {to: a@example.org}, fallback: restart-db}
        - {name: page, command: pager, fields: {to: ann}}
      templates:
        - {name: high, condition: {above: 90}}
        - {name: db-only, condition: {above: 99}, group: db}
        - {name: restarting, condition: {above: 99}, default_action: restart-db}
        - {name: keyed, condition: {above: 99}, fields: {url: 'https://example.org/hunter2'}}
      alerts:
        - {template: high, agent: "*", module: cpu, actions: [mail-all]}
      """;

  @BeforeEach
  void defineTwoGroups() throws IOException {
    deploy(new Mail());
    deploy(new Webhook());
    define(TWO_GROUPS);
  }

  static User user(Role role, String... groups) {
    return new User("bob", role, Set.of(groups));
  }

  static Sample cpuOf(String agent, double value) {
    return new Sample(agent, "cpu", Value.of(value));
  }

  /** Runs a line such as {@code edit action x threshold=1m}, as the shell would. */
  void change(User user, String line) {
    Editing editing = operations.as(user).definitions();
    List<String> words = List.of(line.split(" +"));
    DefinitionKind kind = DefinitionKind.parse(words.get(1)).orElseThrow();
    String name = words.get(2).replace('~', ' ');
    List<String> rest = words.subList(3, words.size());
    switch (words.get(0)) {
      case "create" -> editing.create(kind, name, "", rest);
      case "put" -> editing.put(kind, name, String.join(" ", rest));
      case "edit" -> editing.edit(kind, name, rest);
      case "copy" -> editing.copy(kind, name, "copy", rest);
      default -> editing.delete(kind, name);
    }
  }

  /**
   * Checks lines of the form {@code CHANGE | REFUSAL}, in order; without a refusal it must work.
   */
  void assertChanges(User user, String table) {
    for (String row : table.lines().toList()) {
      String[] parts = row.split(" \\| ", 2);
      if (parts.length == 1) {
        change(user, row);
      } else {
        String before = operations.definitions().export(Set.of(), true);
        assertThatThrownBy(() -> change(user, parts[0]), "%s", row)
            .as(row)
            .hasMessageContaining(parts[1])
            .message()
            .doesNotContain("hunter2", "did you mean 'mail-db'");
        assertThat(operations.definitions().export(Set.of(), true)).isEqualTo(before);
      }
    }
  }

  @Declaration(
      name = "mail",
      positionalFields = 2,
      fields = {
        @Field(name = "to", role = Field.Role.RECIPIENTS),
        @Field(name = "message", role = Field.Role.BODY),
        @Field(name = "smtp_server", role = Field.Role.DESTINATION)
      })
  static final class Mail implements Command {
    @Override
    public Outcome send(Message message) {
      return Outcome.delivered("mailed about " + message.agent());
    }
  }

  @Declaration(
      name = "webhook",
      fields = {
        @Field(name = "url", kind = TextKind.URL, role = Field.Role.DESTINATION, secret = true),
        @Field(name = "message", role = Field.Role.BODY)
      })
  static final class Webhook implements Command {
    @Override
    public Outcome send(Message message) {
      return Outcome.delivered("posted");
    }
  }
}
