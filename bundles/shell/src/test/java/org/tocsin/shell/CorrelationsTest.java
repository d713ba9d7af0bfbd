package org.tocsin.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Input;
import org.tocsin.api.intake.LogLine;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.view.AlertView;
import org.tocsin.server.operations.Account;
import org.tocsin.server.operations.AlertDetail;

/** Events, logs, inputs, and the alerts that have no module. */
class CorrelationsTest extends InKaraf {
  private static final AlertView EQUATION =
      new AlertView(
          "web-1",
          null,
          "busy",
          AlertView.State.PENDING,
          Priority.MAJOR,
          37,
          0,
          null,
          null,
          null,
          null,
          null,
          "no module matches cpu",
          "superior(cpu, 90) is false",
          Set.of());

  @Test
  void sendsEventsAndLogLines() throws Exception {
    run("tocsin:send-event Done --agent db-1 --type backup --field job=a=b --time 1m");
    assertThat(fake.call("report"))
        .containsExactly(
            List.of(
                new Event(
                    "",
                    Priority.INFORMATIONAL,
                    "Done",
                    "db-1",
                    "",
                    "backup",
                    "",
                    "",
                    Map.of("job", "a=b"),
                    Views.TIME)));
    run("tocsin:send-log web-1 'Failed password' --source sshd --severity warning");
    assertThat(fake.call("report"))
        .containsExactly(
            List.of(
                new LogLine("web-1", "sshd", Priority.WARNING, "Failed password", Map.of(), null)));
    assertThat(failure("tocsin:send-log web-1 ' '")).isEqualTo("the text is empty");
    assertThat(failure("tocsin:send-event x --field job")).contains("field=value");
  }

  @Test
  void listsInputsWithTheCountersThatMoved() throws Exception {
    List<Input.Count> counts = List.of(new Input.Count("lines", 12), new Input.Count("lost", 0));
    fake.answer("inputs", List.of(new Input.Report("syslog", Input.State.UP, "port 514", counts)));
    assertThat(run("tocsin:inputs")).isEqualTo("syslog is up: port 514\n  lines  12\n");
    assertThat(run("tocsin:inputs --all")).endsWith("  lost   0\n");
  }

  @Test
  void showsMatchesFaultsAndTerms() throws Exception {
    fake.answer("alerts", FakeServer.page(EQUATION));
    assertThat(run("tocsin:alerts")).contains("MATCHED", "37", "fault: no module matches cpu");
    fake.answer(
        "alert",
        new AlertDetail(EQUATION, "", "", null, 0, 1, 60, false, true, "always", List.of()));
    for (String words : List.of("web-1 busy", "web-1 - busy")) {
      assertThat(run("tocsin:show alert " + words)).contains("superior(cpu, 90) is false");
      assertThat(fake.call("alert")).containsExactly(new AlertKey("web-1", "", "busy"));
    }
  }

  @Test
  void choosesAlertsWithoutAModuleByAHyphen() throws Exception {
    fake.answer("validate", List.of());
    run("tocsin:validate '(all)' - ssh");
    assertThat(fake.call("validate")).containsExactly(selection("(all)", "", "ssh"));
    fake.answer("why", List.of(new Account("web-1", "", List.of(), List.of())));
    assertThat(run("tocsin:why web-1 -")).isEqualTo("web-1: alerts without a module\n");
  }

  @Test
  void acknowledgesUnderAnAgentThatOnlyACorrelationKnows() throws Exception {
    fake.answer("agents", FakeServer.page());
    fake.answer("alerts", FakeServer.page(EQUATION));
    fake.answer("acknowledge", List.of());
    run("tocsin:ack '(all)'");
    assertThat(fake.call("acknowledge")).contains(selection("(all)", "*", "*"));
  }

  @Test
  void showsCustomFieldsAndWhatEquationsCallThings() throws Exception {
    fake.answer("events", FakeServer.page(Views.event(1, "backup", "db-1")));
    fake.answer("agents", FakeServer.page(Views.agent("web-1")));
    fake.answer("modules", FakeServer.page(Views.module("CPU user (%)", Value.of(1))));
    assertThat(run("tocsin:events")).contains("job=db");
    assertThat(run("tocsin:agents")).contains("[5, 7]");
    assertThat(run("tocsin:modules")).contains("cpu_user");
  }
}
