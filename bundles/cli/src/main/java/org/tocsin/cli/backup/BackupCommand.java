package org.tocsin.cli.backup;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code tocsin backup}. */
@Command(
    name = "backup",
    description = "Save the database, settings and definitions. The server may be running.")
public final class BackupCommand extends SiteCommand {

  @Override
  int run() throws IOException, InterruptedException {
    if (isPipe()) {
      // System.out would swallow a failure to write.
      try (OutputStream out = new FileOutputStream(FileDescriptor.out)) {
        site().backUp(out);
      }
      return 0;
    }
    if (Files.exists(file) && !isReplaceable()) {
      throw new BackupException(file + " exists and is not a backup, so it is not replaced");
    }
    try (Draft draft = new Draft(file)) {
      int code = writeTo(draft);
      if (code == 0) {
        draft.publish();
      }
      return code;
    }
  }

  private boolean isReplaceable() throws IOException {
    return Files.isRegularFile(file) && (Files.size(file) == 0 || Archive.isOne(file));
  }

  private int writeTo(Draft draft) throws IOException, InterruptedException {
    if (mustDelegate()) {
      return delegate(List.of("backup")).redirectOutput(draft.path().toFile()).start().waitFor();
    }
    try (OutputStream out = Files.newOutputStream(draft.path())) {
      site().backUp(out);
    }
    return 0;
  }
}
