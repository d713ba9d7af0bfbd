package org.tocsin.cli.logtrend;

import java.nio.file.Path;
import java.util.List;
import org.tocsin.cli.remote.RemoteCommand;
import org.tocsin.cli.support.Home;
import picocli.CommandLine;

/** The entry point of the scripts in bin/. The first argument is the tool's name. */
public final class Tools {
  private Tools() {}

  /** Exits with the tool's exit code. */
  public static void main(String[] args) {
    Path home = Home.path();
    Shell shell =
        new Shell(
            (words, out, err) ->
                new RemoteCommand(home, System.getenv("TOCSIN_TOKEN"), out, err).run(words));
    List<String> words = List.of(args);
    System.exit(
        named(words.get(0), home, shell).execute(words.stream().skip(1).toArray(String[]::new)));
  }

  static CommandLine named(String name, Path home, Shell shell) {
    Tool tool =
        switch (name) {
          case "BuildDescFileSquel" -> new BuildDescFileSquel();
          case "ComplexAlarm" -> new ComplexAlarm(home.resolve("etc/tocsin"), shell);
          case "GetSourcesList" -> new GetSourcesList(shell);
          case "GetListOfAgentsOnSource" -> new GetListOfAgentsOnSource(shell);
          case "GetListOfVariables" -> new GetListOfVariables(shell);
          default -> throw new IllegalArgumentException("there is no tool named " + name);
        };
    return new CommandLine(tool).setCommandName(name).setExpandAtFiles(false);
  }
}
