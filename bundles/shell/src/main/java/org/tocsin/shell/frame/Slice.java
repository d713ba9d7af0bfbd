package org.tocsin.shell.frame;

import static java.util.Objects.requireNonNull;

import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Table;
import picocli.CommandLine.Option;

/** The options that choose a part of a listing. */
public final class Slice {
  @Option(
      names = "--limit",
      paramLabel = "N",
      description =
          "Show at most N, from 1 to "
              + Paging.MAX_LIMIT
              + ". Default: "
              + Paging.DEFAULT_LIMIT
              + ".")
  int limit = Paging.DEFAULT_LIMIT;

  @Option(names = "--offset", paramLabel = "N", description = "Skip the first N.")
  int offset;

  public Paging paging() {
    try {
      return new Paging(offset, limit);
    } catch (IllegalArgumentException e) {
      throw new Failure(requireNonNull(e.getMessage()), e);
    }
  }

  /** Prints a page as a table, and then how many items follow it. */
  public <T> void print(Page<T> page, String plural, Table<T> table, Screen screen) {
    if (page.items().isEmpty()) {
      screen.line(
          page.total() == 0
              ? "No " + plural + "."
              : "No " + plural + " at offset " + offset + ": there are " + page.total() + ".");
      return;
    }
    table.print(page.items(), screen);
    long next = (long) offset + limit;
    if (page.total() > next) {
      screen.line((page.total() - next) + " more: use --offset " + next + ", or a higher --limit.");
    }
  }
}
