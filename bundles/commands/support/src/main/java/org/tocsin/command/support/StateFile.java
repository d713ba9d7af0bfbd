package org.tocsin.command.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/** A small text file that a Command keeps under {@code var/}, which outlives {@code data/}. */
public final class StateFile {
  /** The framework property that names the installation's folder. */
  public static final String BASE_PROPERTY = "karaf.base";

  private final Path folder;
  private final Path path;

  /** Stands for {@code var/COMMAND/NAME} of an installation. It need not exist yet. */
  public StateFile(Path installation, String command, String name) {
    folder = installation.resolve("var").resolve(command);
    path = folder.resolve(name);
  }

  /** Returns the text, or empty if there is no such file. */
  public Optional<String> read() throws IOException {
    try {
      return Optional.of(Files.readString(path, UTF_8));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (IOException e) {
      throw new IOException("cannot read " + path + " (" + e + ")", e);
    }
  }

  /** Replaces the text, for the owner's eyes only. A crash leaves the old text or the new. */
  public void write(String text) throws IOException {
    try {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      // A temporary file is born with mode 600.
      Path draft = Files.createTempFile(folder, ".", ".tmp");
      try {
        Files.writeString(draft, text, UTF_8, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
      try (FileChannel entries = FileChannel.open(folder)) {
        entries.force(true);
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + path + " (" + e + ")", e);
    }
  }

  /** Adds to a text that {@link #write} has begun. A crash may lose it, or leave a part of it. */
  public void append(String text) throws IOException {
    Files.writeString(path, text, UTF_8, StandardOpenOption.APPEND);
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
