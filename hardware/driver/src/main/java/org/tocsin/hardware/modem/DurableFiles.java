package org.tocsin.hardware.modem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes files that survive a power cut, and that only their owner can read. */
public final class DurableFiles {
  private DurableFiles() {}

  /** Replaces a file whole or not at all. An interrupt does not stop it halfway. */
  public static void write(Path file, String content) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    Path draft = Files.createTempFile(folder, ".", ".tmp");
    try {
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        out.write(content.getBytes(UTF_8));
        out.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    // Unlike a FileChannel, this kind is not closed by an interrupt.
    try (AsynchronousFileChannel entries =
        AsynchronousFileChannel.open(folder, StandardOpenOption.READ)) {
      entries.force(true);
    }
  }
}
