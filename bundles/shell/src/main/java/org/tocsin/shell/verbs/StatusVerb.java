package org.tocsin.shell.verbs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Census;
import org.tocsin.server.operations.CommandView;
import org.tocsin.server.operations.ServerStatus;
import org.tocsin.server.operations.ServerView;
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
        .row("Servers", servers(status.servers(), screen))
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

  /** A lone server whose files are in force has nothing to say here. */
  private static String servers(List<ServerView> servers, Screen screen) {
    return servers.size() > 1 || servers.stream().anyMatch(ServerView::filesDiffer)
        ? servers.stream().map(server -> line(server, screen)).collect(Collectors.joining("\n"))
        : "";
  }

  private static String line(ServerView server, Screen screen) {
    List<String> usable =
        server.commands().entrySet().stream()
            .filter(command -> command.getValue() != CommandView.State.DOWN)
            .map(Map.Entry::getKey)
            .toList();
    return "%s%s: %s, version %s, seen %s%s; Commands: %s"
        .formatted(
            server.name(),
            server.self() ? " (this one)" : "",
            Names.of(server.role()),
            server.version(),
            screen.spell(server.lastSeen()),
            server.filesDiffer() ? ", its definition files differ from those in force" : "",
            screen.spell(usable));
  }
}
