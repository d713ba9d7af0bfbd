package org.tocsin.server;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tocsin.access.ForbiddenException;
import org.tocsin.access.Role;
import org.tocsin.access.User;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Receipt;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Fields;
import org.tocsin.core.state.Switch;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.AgentView;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.Census;
import org.tocsin.core.view.ModuleView;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.server.operations.Backtests;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.server.operations.DeliveryView;
import org.tocsin.server.operations.Logs;
import org.tocsin.server.operations.Monitoring;
import org.tocsin.server.operations.OperationException;
import org.tocsin.server.operations.Operations;
import org.tocsin.server.service.IntakeGate;

class GroupsTest extends AccessFixture {
  private static final User WEB = user(Role.OPERATOR, "web");

  private Operations seen;

  @BeforeEach
  void fireEverywhere() throws Exception {
    seen = operations.as(WEB);
    for (String agent : List.of("web-1", "db-1", "cache-1", "stray")) {
      accept(cpuOf(agent, 95));
    }
  }

  @Test
  void listingsAndCountsCoverOnlyTheGroupsAgents() {
    Monitoring monitoring = seen.monitoring();
    List<List<String>> listings =
        List.of(
            monitoring.agents(Glob.ALL, Set.of(), Paging.FIRST).map(AgentView::name).items(),
            monitoring
                .modules(Selection.ALL, Set.of(), Paging.FIRST)
                .map(ModuleView::agent)
                .items(),
            monitoring.alerts(Selection.ALL, Set.of(), Paging.FIRST).map(AlertView::agent).items(),
            seen.logs()
                .events(Logs.EventFilter.ALL, Paging.FIRST)
                .map(Logs.EventView::agent)
                .items(),
            seen.deliveries()
                .list(Deliveries.Filter.ALL, Paging.FIRST)
                .map(DeliveryView::agent)
                .items());

    assertThat(listings).allSatisfy(names -> assertThat(names).containsOnly("web-1", "cache-1"));
    assertThat(seen.status().census()).isEqualTo(new Census(2, 2, 2, 2));
    assertThat(seen.deliveries().list(Deliveries.Filter.ALL, Paging.FIRST).total()).isEqualTo(2);
    assertThat(seen.deliveries().commands().toString()).doesNotContain("restart", "mailed about");
    assertThat(seen.definitions().export(Set.of(), false))
        .contains("mail-all", "web-1")
        .doesNotContain("db-1", "mail-db", "db-only", "systemctl");
    assertThat(seen.backtests().run(backtest(null), (elapsed, share) -> true).toString())
        .contains("web-1")
        .doesNotContain("db-1", "stray");
  }

  @Test
  void whatIsOutOfSightIsNotFoundAndNeverSuggested() {
    Monitoring monitoring = seen.monitoring();
    AlertKey key = new AlertKey("db-1", "cpu", "high");
    Selection hidden = Selection.of(key);
    String code = requireNonNull(operations.monitoring().alert(key).alert().code());
    String id =
        deliveries().stream()
            .filter(one -> one.agent().equals("db-1"))
            .findAny()
            .orElseThrow()
            .id();
    List<Runnable> calls =
        List.of(
            () -> monitoring.alert(key),
            () -> monitoring.history("db-1", "cpu", Instant.EPOCH, Instant.EPOCH),
            () -> monitoring.why("db-1", Glob.ALL, null),
            () -> monitoring.why("db-2", Glob.ALL, null),
            () -> monitoring.alertWithCode(code),
            () -> monitoring.acknowledge(hidden, "", null),
            () -> monitoring.validate(hidden),
            () -> monitoring.force(hidden),
            () -> monitoring.forget(hidden),
            () -> monitoring.set(Monitoring.Level.AGENT, hidden, Flag.QUIET, Switch.Position.ON),
            () ->
                monitoring.set(
                    Monitoring.Level.GROUP,
                    new Selection(Glob.of("db"), Glob.ALL, Glob.ALL),
                    Flag.QUIET,
                    Switch.Position.ON),
            () -> seen.deliveries().show(id),
            () -> seen.deliveries().cancel(List.of(id)),
            () -> seen.deliveries().retry(List.of(id), true),
            () -> seen.deliveries().sendTest("mail-db", Fields.NONE),
            () -> seen.deliveries().sendTest("restart-db", Fields.NONE),
            () -> seen.definitions().show(DefinitionKind.ACTION, "mail-db"),
            () -> seen.definitions().show(DefinitionKind.ACTION, "mail-d"));

    assertThat(calls)
        .allSatisfy(
            call ->
                assertThatThrownBy(call::run)
                    .isInstanceOfSatisfying(
                        OperationException.class,
                        e -> assertThat(e.reason()).isEqualTo(OperationException.Reason.NOT_FOUND))
                    .message()
                    .doesNotContain("mean 'db", "mean 'mail-db'"));
  }

  @Test
  void aPatternActsOnlyOnWhatIsInSight() {
    assertThat(seen.monitoring().acknowledge(Selection.ALL, "", null))
        .extracting(AlertKey::agent)
        .containsExactlyInAnyOrder("web-1", "cache-1");

    Logs.EventFilter open = new Logs.EventFilter("db-1", null, null, true, null, 0);
    List<Long> ids = operations.logs().events(open, Paging.FIRST).map(Logs.EventView::id).items();
    assertThat(ids).isNotEmpty();
    assertThat(seen.logs().validateEvents(ids)).isZero();
  }

  @Test
  void whatCoversTheWholeServerIsRefused() {
    Backtests.Draft draft = new Backtests.Draft.Of(new SourceFile("draft", "{}"), false);
    assertThat(
            List.<Runnable>of(
                seen::inputs,
                seen::metrics,
                () -> seen.backtests().run(backtest(draft), (elapsed, share) -> true)))
        .allSatisfy(call -> assertThatThrownBy(call::run).isInstanceOf(ForbiddenException.class));
  }

  @Test
  void aTokenSendsOnlyForItsGroupsAgents() throws Exception {
    Intake intake = new IntakeGate(server).of(user(Role.SENDER, "web"));

    Receipt receipt =
        intake.accept(
            List.of(
                cpuOf("db-1", 1), cpuOf("web-1", 1), cpuOf("web-1", Double.NaN), cpuOf("new", 1)));

    assertThat(receipt.accepted()).isEqualTo(1);
    assertThat(receipt.rejections()).extracting(Receipt.Rejection::index).containsExactly(0, 2, 3);
    intake.report(new Event("test", Priority.MAJOR, "text", "web-1"));
    assertThatThrownBy(() -> intake.report(new Event("test", Priority.MAJOR, "text", null)))
        .isInstanceOf(ForbiddenException.class);
  }

  @Test
  void anOperatorDefinesOnlyWithinHerGroups() {
    assertChanges(
        WEB,
        """
        create action me command=mail group=web fields.to=me@example.org
        create template hot condition=critical group=web
        create alert a template=hot group=web module=cpu actions=[me,mail-all]
        create downtime d agent=web-1 to=+1h
        create agent web-2 group=web parent=web-1
        delete agent web-2
        create action a command=mail | must have one of them
        create action Mail~to~Admin command=mail group=web | must have one of them
        edit action me group=db | must have one of them
        edit action me fallback=mail-db | is another's
        edit action me fallback=mail-d | mail-d
        copy action mail-db group=web | no action is named
        create template t group=web condition={equation:\t"superior(cpu,1,1h)"} | equation
        create alert b template=hot agent=* module=cpu | name one of them
        create alert b template=hot agent=db-1 module=cpu | name one of them
        create alert b template=db-only agent=web-1 module=cpu | is another's
        create alert b template=hot agent=web-1 module=cpu actions=[mail-db] | is another's
        create downtime e group=db to=+1h | name one of them
        create correlation c group=web rule=log.text~"x" window=1m | change correlations
        create agent stray group=web | must belong to them
        create agent new group=web secondary_groups=db | must belong to them
        create agent new group=web parent=db-1 | the parent
        """);
  }

  private static Backtests.Request backtest(Backtests.Draft draft) {
    return new Backtests.Request(Glob.ALL, Glob.ALL, draft, null, null, false);
  }
}
