package org.tocsin.cli.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tocsin restore}. */
@Command(name = "restore", description = "Put a backup back. The server must be stopped.")
public final class RestoreCommand extends SiteCommand {
  @Option(names = "--force", description = "Replace a database that holds data, keeping a copy.")
  boolean force;

  @Option(names = "--database-only", description = "Leave settings and other files as they are.")
  boolean databaseOnly;

  @Override
  int run() throws IOException, InterruptedException {
    if (isPipe()) {
      Site site = site();
      // A backup is checked whole before anything is changed, and a pipe can be read only once.
      try (Draft copy = new Draft(site.state().resolve("input"));
          OutputStream out = Files.newOutputStream(copy.path())) {
        System.in.transferTo(out);
        site.restore(copy.path(), force, !databaseOnly);
      }
      return 0;
    }
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new BackupException(file + " is not a file that this user can read");
    }
    if (mustDelegate()) {
      List<String> words =
          List.of("restore", "--force=" + force, "--database-only=" + databaseOnly);
      return delegate(words).redirectInput(file.toFile()).start().waitFor();
    }
    site().restore(file, force, !databaseOnly);
    return 0;
  }
}
