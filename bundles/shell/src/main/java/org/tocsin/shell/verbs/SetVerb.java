package org.tocsin.shell.verbs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.state.Scope;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Selection;
import org.tocsin.server.operations.Monitoring;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "set",
    description = {
      "Set or clear standby, disabled or quiet.",
      "The flag goes on the last thing named: agents, modules or alerts, or a group."
    },
    footer = {
      "  tocsin:set standby on web-1 cpu cpu-high",
      "  tocsin:set quiet default --group servers"
    })
final class SetVerb extends Report<List<Scope>> {
  @Parameters(
      index = "0",
      paramLabel = "FLAG",
      description =
          "standby: evaluate, but run no action. quiet: keep data, but raise no alert or event. disabled: evaluate nothing, and discard samples.")
  Flag flag = Flag.STANDBY;

  @Parameters(
      index = "1",
      paramLabel = "SETTING",
      description = "on, off, or default for what the definition says.")
  Monitoring.Setting setting = Monitoring.Setting.DEFAULT;

  @Parameters(index = "2", arity = "0..1", paramLabel = "AGENT", description = Phrases.AGENT)
  @Completes(Source.AGENT)
  @Nullable Glob agent;

  @Parameters(
      index = "3",
      arity = "0..1",
      paramLabel = "MODULE",
      description = "A module's name or pattern, or - for alerts that have none.")
  @Completes(Source.MODULE)
  @Nullable Glob module;

  @Parameters(
      index = "4",
      arity = "0..1",
      paramLabel = "TEMPLATE",
      description = "A template's name or pattern.")
  @Completes(Source.TEMPLATE)
  @Nullable Glob template;

  @Option(names = "--group", paramLabel = "NAME", description = "A group, in place of AGENT.")
  @Completes(Source.GROUP)
  @Nullable String group;

  @Override
  protected List<Scope> perform(Context context) {
    if ((group == null) == (agent == null)) {
      throw new Failure("give either an agent or --group");
    }
    Selection selection =
        new Selection(
            group == null ? requireNonNull(agent) : Glob.exactly(group),
            module == null ? Glob.ALL : module,
            template == null ? Glob.ALL : template);
    return context.monitoring().set(level(), selection, flag, setting.position());
  }

  private Monitoring.Level level() {
    if (group != null) {
      return Monitoring.Level.GROUP;
    }
    if (module == null) {
      return Monitoring.Level.AGENT;
    }
    return template == null ? Monitoring.Level.MODULE : Monitoring.Level.ALERT;
  }

  @Override
  protected void print(List<Scope> scopes, Screen screen) {
    Phrases.affected("Set " + Names.of(flag) + " " + Names.of(setting) + " for", scopes, screen);
  }
}
