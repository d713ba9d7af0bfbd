package org.tocsin.shell.verbs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.server.operations.Monitoring;
import org.tocsin.server.operations.OperationException;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Deadline;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "ack",
    description = {
      "Acknowledge fired alerts: stop their repeats and escalation.",
      "In place of AGENT, give the code that a message or tocsin:alerts shows."
    },
    footer = {
      "  tocsin:ack 7KQ2M9",
      "  tocsin:ack web-1 cpu --reason 'restarting it' --until 2h",
      "  tocsin:ack web-1 --undo"
    })
final class AckVerb extends Report<List<AlertKey>> {
  @Mixin final ChosenAlerts chosen = new ChosenAlerts();

  @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the others to see.")
  String reason = "";

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description =
          "When to resume: a date and time, a time of day, or a duration from now. Default: never.")
  @Nullable Deadline until;

  @Option(names = "--undo", description = "Take the acknowledgement back.")
  boolean undo;

  @Override
  protected List<AlertKey> perform(Context context) {
    if (undo && (until != null || !reason.isEmpty())) {
      throw new Failure("--undo takes neither --reason nor --until");
    }
    Monitoring monitoring = context.monitoring();
    Selection selection = selection(monitoring);
    return undo
        ? monitoring.withdrawAcknowledgement(selection)
        : monitoring.acknowledge(selection, reason, until == null ? null : until.time());
  }

  /** A lone word is a code unless an agent has that name. */
  private Selection selection(Monitoring monitoring) {
    Optional<String> word =
        chosen
            .agent
            .exactName()
            .filter(name -> chosen.module.equals(Glob.ALL) && chosen.template.equals(Glob.ALL));
    if (word.isEmpty() || namesAnAgent(monitoring)) {
      return chosen.selection();
    }
    try {
      return Selection.of(monitoring.alertWithCode(word.get()));
    } catch (OperationException e) {
      if (e.reason() != OperationException.Reason.NOT_FOUND) {
        throw e;
      }
      throw new Failure(
          Names.quote(word.get()) + " is neither an agent nor the code of a fired alert", e);
    }
  }

  /** A correlation's agent, such as {@code (all)}, may be known only by its alerts. */
  private boolean namesAnAgent(Monitoring monitoring) {
    return monitoring.agents(chosen.agent, Set.of(), Paging.FIRST).total() > 0
        || monitoring.alerts(chosen.selection(), Set.of(), Paging.FIRST).total() > 0;
  }

  @Override
  protected void print(List<AlertKey> alerts, Screen screen) {
    Phrases.affected(undo ? "No longer acknowledged:" : "Acknowledged", alerts, screen);
  }
}
