package org.tocsin.cli.logtrend;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List the agents of a source: the number, a tab and the name.")
final class GetListOfAgentsOnSource extends DatabaseTool {
  @Option(
      names = "--source",
      required = true,
      paramLabel = "NUMBER",
      description = "The source's number.")
  int source;

  private final Shell shell;

  GetListOfAgentsOnSource(Shell shell) {
    this.shell = shell;
  }

  @Override
  void print(PrintWriter out) throws ToolException, IOException {
    List<Shell.Agent> agents =
        shell.agents().stream().filter(agent -> agent.source() == source).toList();
    if (agents.isEmpty()) {
      throw new ToolException("there is no source " + source + "; see GetSourcesList");
    }
    agents.forEach(agent -> out.println(agent.number() + "\t" + agent.name()));
  }
}
