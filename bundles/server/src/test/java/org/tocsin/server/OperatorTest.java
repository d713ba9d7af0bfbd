package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tocsin.server.operations.DeliveryView.State.DELIVERED;
import static org.tocsin.server.operations.DeliveryView.State.FAILED;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Priority;
import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.intake.LogLine;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.state.Switch;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.server.builtin.AlertLogCommand;
import org.tocsin.server.builtin.AuditCommand;
import org.tocsin.server.builtin.EventCommand;
import org.tocsin.server.builtin.NotifyCommand;
import org.tocsin.server.builtin.ValidateEventCommand;
import org.tocsin.server.operations.Account;
import org.tocsin.server.operations.Logs;
import org.tocsin.server.operations.Monitoring;
import org.tocsin.server.service.AcknowledgementService;
import org.tocsin.server.service.IntakeService;

class OperatorTest extends ServerFixture {

  @Test
  void theCodeInAMessageAcknowledgesItsProblemUntilItRecovers() throws Exception {
    Acknowledgements acknowledgements = new AcknowledgementService(server);
    cpu(95);
    awaitStates(DELIVERED);
    String code = pager.delivered.get(0).acknowledgementCode().orElseThrow();

    assertThat(acknowledgements.notified(code, "pager")).containsExactly("ann");
    assertThat(acknowledgements.acknowledge("000000", "ann", "")).isEmpty();
    assertThat(acknowledgements.acknowledge(code, "ann", "on it")).contains("high on web/cpu");
    restart();

    assertThat(alerts()).extracting(AlertView::state).containsExactly(AlertView.State.ACKNOWLEDGED);
    assertThat(audit()).containsExactly("ann acknowledge high on web/cpu: on it");
    cpu(5);
    assertThat(new AcknowledgementService(server).acknowledge(code, "ann", "")).isEmpty();
  }

  @Test
  void whyTellsOfTheValueTheDecisionAndTheDelivery() throws Exception {
    pager.behaviour = message -> Outcome.rejected("550 who?");
    cpu(95);
    awaitStates(FAILED);

    Account account = operations.monitoring().why("web", Glob.of("cpu"), null).get(0);

    assertThat(String.join("\n", account.sentences())).contains("95");
    assertThat(String.join("\n", account.alerts().get(0).sentences()))
        .contains("90", "failed on its way to ann: 550 who?");
  }

  @Test
  void theBuiltInCommandsWriteTheirRecords() throws Exception {
    Stream.of(
            new AuditCommand(server),
            new EventCommand(server),
            new NotifyCommand(server),
            new AlertLogCommand(server))
        .forEach(this::deploy);
    define(
        """
        actions:
          - {name: a, command: audit, fields: {message: _agent_ is hot}}
          - {name: e, command: event, fields: {message: _data_ degrees, source: oven, severity: major}}
          - {name: n, command: notify, fields: {users: "ann, bob", groups: ops, subject: Hot}}
          - {name: l, command: alertlog, fields: {subject: Hot, message: "two\\nlines"}}
        templates:
          - {name: high, condition: {above: 90}}
        alerts:
          - {template: high, agent: web, module: cpu, actions: [{action: a}, {action: e}, {action: n}, {action: l}]}
        """);

    cpu(95);

    awaitStates(DELIVERED, DELIVERED, DELIVERED, DELIVERED);
    assertThat(audit()).contains("action:a alert web is hot");
    assertThat(events())
        .extracting(Logs.EventView::source, Logs.EventView::severity, Logs.EventView::text)
        .contains(tuple("oven", Priority.MAJOR, "95 degrees"));
    assertThat(operations.logs().notices(null, Paging.FIRST).items())
        .extracting(Logs.NoticeView::recipient)
        .containsExactlyInAnyOrder("ann", "bob", "@ops");
    assertThat(Files.readAllLines(base.resolve("var/alerts.log")))
        .singleElement()
        .asString()
        .endsWith("web 95 Hot two lines");
  }

  @Test
  void anEventForAnOverlongAgentFailsAlone() throws Exception {
    deploy(new EventCommand(server));
    define(
        SITE.replace(
            "command: pager, fields: {to: ann, token: hunter2}",
            "command: event, fields: {agent: " + "a".repeat(256) + "}"));

    cpu(95);

    awaitStates(FAILED);
    assertThat(events()).noneMatch(event -> event.agent().startsWith("aaa"));
  }

  @Test
  void validateEventValidatesTheModulesEvents() throws Exception {
    define(
        SITE.replace(
            "command: pager, fields: {to: ann, token: hunter2}", "command: validate-event"));
    cpu(95);
    assertThat(events()).anyMatch(event -> event.module().equals("cpu") && !event.validated());

    deploy(new ValidateEventCommand(server));

    awaitStates(DELIVERED);
    assertThat(events())
        .filteredOn(event -> event.module().equals("cpu"))
        .allMatch(Logs.EventView::validated);
  }

  private List<Logs.EventView> events() {
    return operations.logs().events(Logs.EventFilter.ALL, Paging.FIRST).items();
  }

  @Test
  void aHostThatIsKnownOnlyFromItsLogsCanBeMadeQuiet() throws Exception {
    define(
        """
        actions:
          - {name: page, command: pager, fields: {to: ann}}
        correlations:
          - {name: oops, rule: log.text ~ "oops", window: 1m, group_by: agent, actions: [page]}
        """);
    new IntakeService(server)
        .report(new LogLine("printer", "lp", Priority.MAJOR, "oops", Map.of(), null));

    Selection host = new Selection(Glob.of("printer"), Glob.ALL, Glob.ALL);
    operations.monitoring().set(Monitoring.Level.AGENT, host, Flag.QUIET, Switch.Position.ON);

    assertThat(operations.monitoring().alerts(host, Set.of(), Paging.FIRST).items())
        .singleElement()
        .satisfies(alert -> assertThat(alert.flags()).contains(Flag.QUIET));
  }

  @Test
  void aCommandIsMissingOnlyIfSomethingLeadsToIt() throws Exception {
    assertThat(operations.status().missingCommands()).isEmpty();
    define("alerts: [{template: Critical condition, agent: web, module: cpu}]");
    assertThat(operations.status().missingCommands()).containsExactly("mail");
  }
}
