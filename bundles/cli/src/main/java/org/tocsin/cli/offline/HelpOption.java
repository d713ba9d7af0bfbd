package org.tocsin.cli.offline;

import picocli.CommandLine.Option;

/** The {@code --help} of a subcommand. */
final class HelpOption {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean wanted;
}
