package org.tocsin.shell.verbs;

import java.util.Objects;
import org.tocsin.core.view.Census;
import org.tocsin.server.operations.ServerStatus;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Sheet;
import picocli.CommandLine.Command;

@Command(
    name = "status",
    description = "Show whether the server works, and what it holds.",
    footer = "  tocsin:status --json")
final class StatusVerb extends Report<ServerStatus> {

  @Override
  protected ServerStatus perform(Context context) {
    return context.server().operations().status();
  }

  @Override
  protected void print(ServerStatus status, Screen screen) {
    Census census = status.census();
    new Sheet(screen, 0)
        .row("State", status.notReady() == null ? "ready" : "not ready: " + status.notReady())
        .row("Version", status.version())
        .row("Started", screen.spell(status.started()) + " (" + screen.zone() + ")")
        .row("Store", status.store())
        .row("Agents", census.agents())
        .row("Modules", census.modules())
        .row("Alerts", census.alerts() + ", " + census.firedAlerts() + " fired")
        .row(
            "Samples",
            status.acceptedSamples()
                + " accepted, "
                + status.rejectedSamples()
                + " rejected since the start")
        .row(
            "Deliveries",
            status.pendingDeliveries()
                + " pending, "
                + Objects.toString(status.failedDeliveries(), "an unknown number")
                + " failed")
        .row("Missing Commands", status.missingCommands())
        .row("Definition errors", String.join("\n", status.definitionErrors()))
        .row("Monitoring faults", String.join("\n", status.monitoringFaults()))
        .print();
  }
}
