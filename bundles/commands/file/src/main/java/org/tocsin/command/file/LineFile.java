package org.tocsin.command.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Failures;

/** A file of lines. It is opened for each one, so it can be rotated at any time. */
final class LineFile {
  private final Path file;

  LineFile(Path file) {
    this.file = file;
  }

  /** Adds a line in a single write, and reports it delivered once it is on disk. */
  Outcome append(String line) throws InterruptedException {
    ByteBuffer bytes = UTF_8.encode((endsMidLine() ? "\n" : "") + line + "\n");
    try {
      Path existing = nearestExisting();
      Path folder = file.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (FileChannel out =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
        while (bytes.hasRemaining()) {
          out.write(bytes);
        }
        out.force(false);
      }
      syncFoldersUpTo(existing);
      return Outcome.delivered("appended to " + file);
    } catch (IOException e) {
      if (Thread.interrupted()) {
        throw new InterruptedException("while writing " + file);
      }
      String detail = "cannot append to " + file + ": " + describe(e);
      return bytes.hasRemaining() ? Outcome.retryLater(detail) : Outcome.unknown(detail);
    }
  }

  /** A full disk or a crash can leave half a line, to which the next must not be joined. */
  private boolean endsMidLine() {
    try (FileChannel in = FileChannel.open(file)) {
      ByteBuffer last = ByteBuffer.allocate(1);
      long size = in.size();
      return size > 0 && in.read(last, size - 1) == 1 && last.get(0) != '\n';
    } catch (IOException absentOrWriteOnly) {
      return false;
    }
  }

  private Path nearestExisting() {
    Path path = file;
    while (!Files.exists(path) && path.getParent() != null) {
      path = path.getParent();
    }
    return path;
  }

  /** A new name survives a power cut only once the folder that holds it is synced. */
  private void syncFoldersUpTo(Path existing) {
    for (Path folder = file.getParent();
        folder != null && folder.startsWith(existing);
        folder = folder.getParent()) {
      try (FileChannel entries = FileChannel.open(folder)) {
        entries.force(true);
      } catch (IOException unsupported) {
        // Some file systems cannot sync a folder. Failing here would only repeat the line.
      }
    }
  }

  /** These two exceptions hold a path and no reason. */
  private static String describe(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied on " + failure.getMessage();
    }
    return failure instanceof FileAlreadyExistsException
        ? failure.getMessage() + " is not a folder"
        : Failures.describe(failure);
  }
}
