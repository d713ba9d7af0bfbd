package org.tocsin.cli.logtrend;

import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A tool that takes LogTrend's flags for a database, and never contacts it. */
abstract class DatabaseTool extends Tool {
  private static final String IGNORED = "Ignored: the server's own store is used.";

  @Option(names = "--database", paramLabel = "NAME", description = IGNORED)
  @Nullable String database;

  @Option(names = "--host", paramLabel = "HOST", description = IGNORED)
  @Nullable String host;

  @Option(names = "--port", paramLabel = "PORT", description = IGNORED)
  @Nullable String port;

  abstract void print(PrintWriter out) throws ToolException, IOException;

  @Override
  final void run(PrintWriter out) throws ToolException, IOException {
    if (database != null || host != null || port != null) {
      tell("--database, --host and --port are ignored: the server's own store is used");
    }
    print(out);
  }
}
