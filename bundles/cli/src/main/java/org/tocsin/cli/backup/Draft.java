package org.tocsin.cli.backup;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file of mode 600 that takes its target's place whole, or not at all. */
final class Draft implements AutoCloseable {
  static final String SUFFIX = ".draft";

  private final Path target;
  private final Path folder;
  private final Path path;

  Draft(Path target) throws IOException {
    this.target = target;
    folder = requireNonNull(target.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BackupException(folder + " is not a folder that this user can write to");
    }
    path = Files.createTempFile(folder, ".tocsin", SUFFIX);
    // For Ctrl-C.
    path.toFile().deleteOnExit();
  }

  Path path() {
    return path;
  }

  /** Returns once the target is on disk. */
  void publish() throws IOException {
    sync(path);
    Files.move(path, target, ATOMIC_MOVE);
    sync(folder);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }

  private static void sync(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      channel.force(true);
    }
  }
}
