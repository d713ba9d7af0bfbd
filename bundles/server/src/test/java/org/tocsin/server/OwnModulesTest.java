package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Value;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.ModuleView;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.server.operations.DeliveryView;

/** Runs the definitions that the distribution ships. */
class OwnModulesTest extends WatchFixture {
  private static final Path STOCK =
      Path.of("../../karaf-assembly/src/main/distribution/etc/tocsin/self-monitoring.yaml");

  @Test
  void withoutTheirDefinitionsThereAreNone() {
    pass(60);
    assertThat(modules()).isEmpty();
  }

  @Test
  void aHealthyServerReportsThemAllAndIsQuiet() throws IOException, UnavailableException {
    connectTheStockAlerts();
    pass(180);
    assertThat(modules()).hasSize(5).allSatisfy(module -> assertThat(module.value()).isNotNull());
    assertThat(fired()).isEmpty();
    assertThat(server.keeper().current().warnings()).isEmpty();
  }

  @Test
  void anOldQueueAlertsAndTheAlertsOwnMessagesDoNotKeepItOld() throws Exception {
    connectTheStockAlerts();
    pager.behaviour = message -> Outcome.retryLater("busy");
    cpu(99);
    passUntil(() -> fired().contains("queue_age"));

    pager.behaviour =
        message -> message.agent().equals("web") ? Outcome.delivered("") : Outcome.retryLater("");
    server.channels().reconfigured(channel);
    awaitPages("fired web to ann");
    passUntil(() -> !fired().contains("queue_age"));
    assertThat(deliveries()).hasSize(3);
  }

  @Test
  void aFailureAlertsOnceEvenIfThatAlertFailsToo() throws IOException, UnavailableException {
    connectTheStockAlerts();
    pager.behaviour = message -> Outcome.rejected("no such pager");
    cpu(99);
    awaitStates(DeliveryView.State.FAILED);
    pass(120);
    awaitStates(DeliveryView.State.FAILED, DeliveryView.State.FAILED);
    pass(120);
    assertThat(modules())
        .filteredOn(module -> module.name().equals("failed_deliveries"))
        .map(ModuleView::value)
        .containsExactly(Value.of(1));

    pass(1_200);
    assertThat(fired()).containsExactly("cpu");
    assertThat(deliveries()).hasSize(3);
  }

  /** Leaves out the thresholds that depend on the machine which runs the test. */
  private void connectTheStockAlerts() throws IOException {
    Files.writeString(
        base.resolve("etc/stock.yaml"),
        Files.readString(STOCK)
            .replace("actions: []", "actions: [page]")
            .replace("{max: 500}", "{max: 1}")
            .replace("{min: 5}", "{min: 60}"));
    define(SITE);
  }

  private List<ModuleView> modules() {
    return operations.monitoring().modules(Selection.ALL, Set.of(), Paging.FIRST).items();
  }

  private List<String> fired() {
    return alerts().stream()
        .filter(alert -> alert.state() == AlertView.State.FIRED)
        .map(AlertView::module)
        .toList();
  }
}
