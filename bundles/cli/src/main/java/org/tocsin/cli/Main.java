package org.tocsin.cli;

import java.nio.file.Path;
import java.util.List;
import org.tocsin.cli.agent.AgentCommand;
import org.tocsin.cli.backup.BackupCommand;
import org.tocsin.cli.backup.RestoreCommand;
import org.tocsin.cli.offline.CheckCommand;
import org.tocsin.cli.offline.ReplayCommand;
import org.tocsin.cli.offline.TestCommand;
import org.tocsin.cli.remote.RemoteCommand;
import org.tocsin.cli.support.Home;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;

/** Runs an offline subcommand here, and any other name on the local server. */
@Command(
    name = "tocsin",
    description = "A headless alert server that loses no accepted alert.",
    customSynopsis = {
      "tocsin server         Run the server in the foreground.",
      "       tocsin COMMAND ARGS   Run a command below; it needs no server.",
      "       tocsin NAME ARGS      Run tocsin:NAME on the local server.",
      ""
    },
    footer = {
      "",
      "For example: tocsin status, tocsin alerts --json, tocsin send --help.",
    },
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    subcommands = {
      CheckCommand.class,
      TestCommand.class,
      ReplayCommand.class,
      AgentCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      HelpCommand.class,
    })
public final class Main {

  private Main() {}

  /** Exits with the command's exit code. */
  public static void main(String[] args) {
    System.exit(run(args.length == 0 ? new String[] {"help"} : args));
  }

  private static int run(String[] args) {
    CommandLine offline = new CommandLine(new Main()).setExpandAtFiles(false);
    if (args[0].startsWith("-") || offline.getSubcommands().containsKey(args[0])) {
      return offline.execute(args);
    }
    Path home = Home.path();
    return new RemoteCommand(home, System.getenv("TOCSIN_TOKEN"), System.out, System.err)
        .run(List.of(args));
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Tocsin " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
