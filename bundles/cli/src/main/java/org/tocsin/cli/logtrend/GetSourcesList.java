package org.tocsin.cli.logtrend;

import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

@Command(description = "List the numbers of the sources that have agents.")
final class GetSourcesList extends DatabaseTool {
  private final Shell shell;

  GetSourcesList(Shell shell) {
    this.shell = shell;
  }

  @Override
  void print(PrintWriter out) throws ToolException, IOException {
    shell.agents().stream().map(Shell.Agent::source).distinct().forEach(out::println);
  }
}
