package org.tocsin.shell.verbs;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.view.AlertView;
import org.tocsin.server.operations.AlertDetail;
import org.tocsin.server.operations.Editing;
import org.tocsin.server.operations.FieldText;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Format;
import org.tocsin.shell.frame.Verb;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    description = {
      "Show a definition, or what an alert would do.",
      "With 'alert AGENT [MODULE] TEMPLATE' it shows the alert's effective settings, and what each action would send now."
    },
    footer = {"  tocsin:show action mail-ops", "  tocsin:show alert web-1 cpu cpu-high"})
final class ShowVerb extends Verb {
  @Parameters(index = "0", paramLabel = "KIND", description = Phrases.KIND)
  @Completes(Source.KIND)
  DefinitionKind kind = DefinitionKind.ALERT;

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "The definition's name, or the alert's agent.")
  @Completes(Source.DEFINITION_OR_AGENT)
  String name = "";

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "MODULE",
      description = "The alert's module. Leave it out, or give -, if it has none.")
  @Completes(Source.MODULE)
  @Nullable String module;

  @Parameters(
      index = "3",
      arity = "0..1",
      paramLabel = "TEMPLATE",
      description = "The alert's template.")
  @Completes(Source.TEMPLATE)
  @Nullable String template;

  @Mixin final Format format = new Format();

  @Override
  public void run(Context context) {
    Screen screen = context.screen();
    if (module == null) {
      Editing.Shown shown = context.definitions().show(kind, name);
      if (format.isJson()) {
        screen.document(shown.json());
      } else {
        screen.line("# Owner: " + shown.listed().owner());
        screen.document(shown.yaml());
      }
    } else if (kind == DefinitionKind.ALERT) {
      AlertKey key =
          template == null
              ? new AlertKey(name, "", module)
              : new AlertKey(name, module.equals(Screen.NOTHING) ? "" : module, template);
      format.print(screen, context.monitoring().alert(key), ShowVerb::print);
    } else {
      throw new Failure("give either KIND NAME or alert AGENT [MODULE] TEMPLATE");
    }
  }

  private static void print(AlertDetail detail, Screen screen) {
    AlertView alert = detail.alert();
    new Sheet(screen, 0)
        .row("Agent", alert.agent())
        .row("Module", alert.module())
        .row("Template", alert.template())
        .row("Description", detail.description())
        .row("State", alert.state())
        .row("Since", alert.since())
        .row("Code", alert.code())
        .row("Notes", Phrases.notes(alert, screen))
        .row("Value", alert.value())
        .row("Matched", alert.matched())
        .row("Times fired", alert.timesFired())
        .row("Priority", alert.priority())
        .row("Condition", detail.condition())
        .row("Terms", alert.terms())
        .row("Recovers when", detail.recoveryCondition())
        .row("Min alerts", detail.minAlerts())
        .row("Max alerts", detail.maxAlerts())
        .row("Time threshold", Duration.ofSeconds(detail.timeThresholdSeconds()))
        .row("Reset counter", detail.resetCounter())
        .row("Recovery", detail.recovery())
        .row("Schedule", detail.schedule())
        .row("Actions", detail.actions().isEmpty() ? "none" : null)
        .print();
    for (AlertDetail.Step step : detail.actions()) {
      screen.line("");
      screen.line(
          "Action "
              + step.action()
              + " ("
              + step.command()
              + "): "
              + step.when()
              + (step.fallback() == null ? "" : "; falls back on " + step.fallback()));
      if (step.firing().isEmpty()) {
        screen.line("  No preview: see tocsin:commands " + step.command() + ".");
      }
      preview("  On firing", step.firing(), screen);
      preview("  On recovery", step.recovery(), screen);
    }
  }

  private static void preview(String heading, List<FieldText> fields, Screen screen) {
    if (!fields.isEmpty()) {
      screen.line(heading);
      new Sheet(screen, 4).fields(fields).print();
    }
  }
}
