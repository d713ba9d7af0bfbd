package org.tocsin.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Status;
import org.tocsin.core.state.Point;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Switch;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.Census;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.server.operations.Account;
import org.tocsin.server.operations.CommandView;
import org.tocsin.server.operations.Monitoring;
import org.tocsin.server.operations.OperationException;
import org.tocsin.server.operations.ServerStatus;
import org.tocsin.server.operations.ServerView;

class MonitoringTest extends InKaraf {

  @Test
  void showsWhyTheServerIsNotReady() throws Exception {
    fake.answer(
        "status",
        new ServerStatus(
            "1.0",
            Views.TIME,
            "disk full",
            "SQLite",
            new Census(1, 2, 3, 1),
            5,
            0,
            2,
            null,
            List.of("sms"),
            List.of("a.yaml:1: x", "b.yaml:2: y"),
            List.of(),
            List.of(
                new ServerView(
                    "b",
                    false,
                    ServerView.Role.STANDBY,
                    Views.TIME,
                    "1.0",
                    new TreeMap<>(Map.of("sms", CommandView.State.UP)),
                    true))));
    assertThat(run("tocsin:status"))
        .startsWith("State              not ready: disk full\n")
        .contains(
            "2026-03-04 10:59:00 (Europe/Paris)",
            "an unknown number failed",
            "b: standby",
            "differ from those in force; Commands: sms")
        .endsWith("Definition errors  a.yaml:1: x\n                   b.yaml:2: y\n");
  }

  @Test
  void saysWhatBecameOfASample() throws Exception {
    fake.answer("accept", new Receipt(1, 1, List.of()));
    assertThat(run("tocsin:send a m -1 --time 5m")).startsWith("Late: stored but not evaluated");
    assertThat(fake.call("accept"))
        .containsExactly(
            List.of(new Sample("a", "m", Value.of("-1"), FakeServer.NOW.minusSeconds(300))));
    fake.answer("accept", new Receipt(0, 0, List.of(new Receipt.Rejection(0, "not a number"))));
    assertThat(failure("tocsin:send a m x")).isEqualTo("the sample was rejected: not a number");
    fake.answer("accept", new UnavailableException("disk full"));
    assertThat(failure("tocsin:send a m 1")).endsWith("not have been stored: disk full");
  }

  @Test
  void filtersAndPages() throws Exception {
    fake.answer("agents", new Page<>(List.of(Views.agent("web-1")), 2, 10));
    assertThat(run("tocsin:agents web-* --status critical,not-init --limit 1 --offset=2"))
        .isEqualTo(
            """
            AGENT  STATUS    GROUP    MODULES  FIRED  LAST CONTACT         LOGTREND
            web-1  critical  servers  2        1      2026-03-04 10:59:00  [5, 7]
            7 more: use --offset 3, or a higher --limit.
            """);
    assertThat(fake.call("agents"))
        .containsExactly(
            Glob.of("web-*"), Set.of(Status.CRITICAL, Status.NOT_INIT), new Paging(2, 1));
    fake.answer("agents", FakeServer.page());
    assertThat(run("tocsin:agents")).isEqualTo("No agents.\n");
  }

  @Test
  void cutsAndDisarmsAnAgentsTextButKeepsItWholeInJson() throws Exception {
    String tail = "x".repeat(500);
    fake.answer(
        "modules", FakeServer.page(Views.module("log", Value.of("\033[2J\u009b\né" + tail))));
    assertThat(run("tocsin:modules"))
        .hasLineCount(2)
        .contains("\\u001b[2J\\u009b\\né", "x...")
        .doesNotContain(tail);
    assertThat(run("tocsin:modules --json"))
        .containsIgnoringCase("\"\\u001b[2J\\u009b\\né" + tail + "\"");
  }

  @Test
  void listsAlertsWithWhoHasThem() throws Exception {
    fake.answer("alerts", FakeServer.page(Views.alert()));
    assertThat(run("tocsin:alerts web-1 * cpu-* --state fired"))
        .containsSubsequence(
            "cpu-high", "acknowledged", "95.5", "7KQ2M9", "by ann: on it, standby");
    assertThat(fake.call("alerts"))
        .containsExactly(
            selection("web-1", "*", "cpu-*"), Set.of(AlertView.State.FIRED), Paging.FIRST);
  }

  @Test
  void acknowledgesByCodeAsTheJaasUser() throws Exception {
    fake.answer("agents", FakeServer.page());
    fake.answer("alerts", FakeServer.page());
    fake.answer("alertWithCode", Views.KEY);
    fake.answer("acknowledge", List.of(Views.KEY));
    session.put("USER", "somebody-else");
    assertThat(run("tocsin:ack 7KQ2M9 --reason 'on it'"))
        .isEqualTo("Acknowledged cpu-high on web-1/cpu.\n");
    assertThat(fake.call("acknowledge")).containsExactly(Selection.of(Views.KEY), "on it", null);
    fake.answer("alertWithCode", new OperationException(OperationException.Reason.NOT_FOUND, "no"));
    assertThat(failure("tocsin:ack web-9")).contains("neither an agent nor the code");
  }

  @Test
  void takesAnAgentsNameBeforeACode() throws Exception {
    fake.answer("agents", FakeServer.page(Views.agent("web-1")));
    fake.answer("withdrawAcknowledgement", List.of(Views.KEY));
    run("tocsin:ack web-1 --undo");
    assertThat(fake.call("withdrawAcknowledgement")).containsExactly(selection("web-1", "*", "*"));
  }

  @ParameterizedTest
  @CsvSource({"validate, Validated x.", "force, x", "forget, Forgot x."})
  void actsOnASelection(String verb, String printed) throws Exception {
    fake.answer(verb, List.of("x"));
    assertThat(run("tocsin:" + verb + " web-? cpu")).isEqualTo(printed + "\n");
    assertThat(fake.call(verb)).containsExactly(selection("web-?", "cpu", "*"));
  }

  @ParameterizedTest
  @CsvSource({
    "on a, ON, AGENT, *, *",
    "off a *, OFF, MODULE, *, *",
    "on a m t, ON, ALERT, m, t",
    "default --group a, AS_DEFINED, GROUP, *, *"
  })
  void setsAFlagOnTheLastThingNamed(
      String words,
      Switch.Position position,
      Monitoring.Level level,
      String module,
      String template)
      throws Exception {
    fake.answer("set", Collections.nCopies(25, new Scope.OfAgent("a")));
    assertThat(run("tocsin:set quiet " + words))
        .hasLineCount(21)
        .endsWith("for agent a.\nAnd 5 more.\n");
    assertThat(fake.call("set"))
        .containsExactly(level, selection("a", module, template), Flag.QUIET, position);
  }

  @Test
  void explains() throws Exception {
    fake.answer(
        "why",
        List.of(
            new Account(
                "web-1",
                "cpu",
                List.of("It is 95."),
                List.of(new Account.OfAlert("cpu-high", List.of("It fired."))))));
    assertThat(run("tocsin:why web-1"))
        .isEqualTo("web-1/cpu\n  It is 95.\n  Alert cpu-high\n    It fired.\n");
  }

  @Test
  void showsHistoryInEachForm() throws Exception {
    fake.answer(
        "history",
        List.of(
            new Point(0, Value.of(-7)),
            new Point(1000, Value.of(7)),
            new Point(2000, Value.of(1))));
    assertThat(run("tocsin:history a m"))
        .isEqualTo(
            """
            ▁█▅
            Values  3 since 1970-01-01 01:00:00
            Min     -7 at 1970-01-01 01:00:00
            Max     7 at 1970-01-01 01:00:01
            Last    1 at 1970-01-01 01:00:02
            """);
    assertThat(fake.call("history"))
        .containsExactly("a", "m", FakeServer.NOW.minus(Duration.ofDays(1)), FakeServer.NOW);
    assertThat(run("tocsin:history a m --table")).hasLineCount(4).contains("01:00:01  7\n");
    assertThat(run("tocsin:history a @m --csv"))
        .startsWith("timestamp,agent,module,value\n1970-01-01T01:00:00+01:00,a,'@m,-7\n");
    assertThat(run("tocsin:history a m --json"))
        .startsWith("[{\"time\":\"1970-01-01T00:00:00Z\",\"value\":-7},");
    fake.answer("history", List.of(new Point(0, Value.of("up"))));
    assertThat(run("tocsin:history a m")).startsWith("TIME").endsWith("up\n");
  }
}
