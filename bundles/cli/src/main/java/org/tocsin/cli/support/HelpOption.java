package org.tocsin.cli.support;

import picocli.CommandLine.Option;

/** The {@code --help} of a subcommand. */
public final class HelpOption {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean wanted;
}
