package org.tocsin.server.watch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.core.message.Notification;
import org.tocsin.store.codec.NotificationJson;

/** A notification in a file of its own, which only its owner can read: fields may be secret. */
final class KeptNotification {
  private static final Logger LOG = LoggerFactory.getLogger(KeptNotification.class);

  private final Path file;

  KeptNotification(Path file) {
    this.file = file;
  }

  Optional<Notification> read() {
    try {
      return Optional.of(NotificationJson.read(Files.readString(file)));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException | RuntimeException e) {
      // A parser's message would quote the file.
      LOG.warn("Cannot read {}: {}", file, e.getClass().getSimpleName());
      return Optional.empty();
    }
  }

  /** Replaces the file in one step, or deletes it if there is nothing to keep. */
  void keep(Optional<Notification> notification) throws IOException {
    if (notification.isEmpty()) {
      Files.deleteIfExists(file);
      return;
    }
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.deleteIfExists(draft);
    Files.createFile(
        draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    Files.writeString(
        draft,
        NotificationJson.write(notification.get()),
        StandardOpenOption.WRITE,
        StandardOpenOption.SYNC);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
