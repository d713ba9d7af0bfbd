package org.tocsin.cli.logtrend;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all five have in common: help, notices and the way they fail. */
abstract class Tool implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  abstract void run(PrintWriter out) throws ToolException, IOException;

  @Override
  public final Integer call() {
    try {
      run(spec().commandLine().getOut());
      return 0;
    } catch (ToolException e) {
      tell(String.valueOf(e.getMessage()));
      return e.exitCode();
    } catch (IOException e) {
      tell("cannot read or write: " + e);
      return 1;
    }
  }

  /** Prints on standard error, so that a script can use the output as it is. */
  final void tell(String text) {
    spec().commandLine().getErr().println(spec().name() + ": " + text);
  }

  private CommandSpec spec() {
    return Objects.requireNonNull(spec);
  }
}
