package org.tocsin.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;

/** A tmpfs that the script {@code campaign} has mounted in the run's own mount namespace. */
final class SmallDisk {
  private static final String DEVICE = "tocsin-campaign";
  private static final int BLOCK = 1 << 20;

  private final Path folder;
  private final FileStore store;

  /** Refuses any folder on another file system, so that no real disk is ever filled. */
  SmallDisk(Path folder) throws IOException {
    this.folder = folder;
    store = Files.getFileStore(folder);
    if (!store.type().equals("tmpfs") || !store.name().equals(DEVICE)) {
      throw new IOException(folder + " is not a disk made by karaf-assembly/campaign");
    }
  }

  Path folder() {
    return folder;
  }

  /** Takes up all free space. It may be called again, to take what was freed since. */
  void fill() throws IOException {
    byte[] block = new byte[BLOCK];
    try (OutputStream out = Files.newOutputStream(Files.createTempFile(folder, "ballast", null))) {
      for (long size = 0; size <= store.getTotalSpace(); size += BLOCK) {
        out.write(block);
      }
    } catch (IOException full) {
      assertThat(full).hasMessageContaining("No space left");
    }
  }

  void free() throws IOException {
    try (var ballast = Files.newDirectoryStream(folder, "ballast*")) {
      for (Path file : ballast) {
        Files.delete(file);
      }
    }
  }
}
