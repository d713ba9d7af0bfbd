package org.tocsin.cli.logtrend;

import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List the variables of an agent, as equations spell them.")
final class GetListOfVariables extends DatabaseTool {
  @Option(
      names = "--source",
      required = true,
      paramLabel = "NUMBER",
      description = "The source's number.")
  int source;

  @Option(
      names = "--agent",
      required = true,
      paramLabel = "NUMBER",
      description = "The agent's number.")
  int number;

  private final Shell shell;

  GetListOfVariables(Shell shell) {
    this.shell = shell;
  }

  @Override
  void print(PrintWriter out) throws ToolException, IOException {
    Shell.Agent agent =
        shell.agents().stream()
            .filter(one -> one.source() == source && one.number() == number)
            .findFirst()
            .orElseThrow(
                () ->
                    new ToolException(
                        "there is no agent "
                            + number
                            + " on source "
                            + source
                            + "; see GetListOfAgentsOnSource"));
    shell.variables(agent).forEach(out::println);
  }
}
