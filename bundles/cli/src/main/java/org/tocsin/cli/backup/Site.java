package org.tocsin.cli.backup;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermissions.asFileAttribute;
import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static java.time.ZoneOffset.UTC;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tocsin.store.StoreException;
import org.tocsin.store.jdbc.Dumps;

/** An installation with its database: what a backup is taken of, and restored into. */
final class Site {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS").withZone(UTC);

  /** The byte of var/server.lock with which a server keeps others out. */
  private static final long CLAIM_BYTE = 0;

  private final Path home;
  private final Dumps database;
  private final Consumer<String> messages;

  /** Without a URL, the database is the SQLite file in var/. */
  Site(Path home, @Nullable String url, Consumer<String> messages) throws BackupException {
    boolean embedded = url == null || url.isBlank();
    if (embedded && Files.exists(home.resolve("var/uses-db-url"))) {
      throw new BackupException(
          "the server last ran with TOCSIN_DB_URL: set that here too, or delete "
              + home.resolve("var/uses-db-url"));
    }
    this.home = home;
    this.messages = messages;
    database =
        new Dumps(
            embedded
                ? "jdbc:sqlite:" + home.resolve("var/tocsin.db")
                : requireNonNull(url).strip());
  }

  void backUp(OutputStream out) throws IOException {
    Path state = home.resolve("var");
    if (Files.exists(state) && !Files.isReadable(state)) {
      throw new BackupException("cannot read " + state + ": run this as the server's user");
    }
    if (!database.exists()) {
      throw new BackupException("no server has used this database: " + database.description());
    }
    Map<String, Path> files = ownFiles();
    Archive.write(files, database, out);
    messages.accept("Backed up %d files and %s".formatted(files.size(), database.description()));
  }

  /** Returns var/, which it creates if need be. */
  Path state() throws IOException {
    Path state = home.resolve("var");
    return Files.isDirectory(state)
        ? state
        : Files.createDirectory(state, asFileAttribute(fromString("rwx------")));
  }

  void restore(Path file, boolean force, boolean withFiles) throws IOException {
    try (FileChannel lock = FileChannel.open(state().resolve("server.lock"), CREATE, WRITE)) {
      if (lock.tryLock(CLAIM_BYTE, 1, false) == null) {
        throw new BackupException("a server is running in " + home + ": stop it first");
      }
      try (Archive archive = Archive.open(file)) {
        restore(archive, force, withFiles);
      }
    }
  }

  private void restore(Archive archive, boolean force, boolean withFiles) throws IOException {
    boolean inUse = holdsData();
    if (inUse && !force) {
      throw new BackupException(
          "the database holds data (%s): add --force to replace it"
              .formatted(database.description()));
    }
    Map<String, Path> present = ownFiles();
    Path kept = state().resolve("before-restore-" + STAMP.format(Instant.now()) + ".zip");
    try (Draft draft = new Draft(kept);
        OutputStream out = Files.newOutputStream(draft.path())) {
      Archive.write(present, inUse ? database : null, out);
      draft.publish();
    }
    if (archive.hasDatabase()) {
      try (InputStream in = archive.database()) {
        database.restore(in);
      } catch (StoreException e) {
        // A commit may have gone through although its answer was lost.
        throw new BackupException(e.getMessage() + "; what was here before is in " + kept, e);
      }
      messages.accept("Restored %s as of %s".formatted(database.description(), archive.taken()));
    }
    messages.accept("What was here before is in " + kept);
    if (withFiles) {
      restoreFiles(archive, present);
    }
  }

  private boolean holdsData() throws BackupException {
    try {
      return database.exists();
    } catch (StoreException e) {
      throw new BackupException(
          e.getMessage()
              + database
                  .file()
                  .map(file -> ". To restore, first move away " + file + "*")
                  .orElse(""),
          e);
    }
  }

  private void restoreFiles(Archive archive, Map<String, Path> present) throws IOException {
    Set<String> names = archive.files();
    // Definitions are valid only as a set.
    for (Map.Entry<String, Path> file : present.entrySet()) {
      if (file.getKey().startsWith(OwnFiles.DEFINITIONS + "/") && !names.contains(file.getKey())) {
        Files.delete(file.getValue());
      }
    }
    for (String name : names) {
      restoreFile(archive, name);
    }
    messages.accept("Restored " + names.size() + " files");
  }

  private void restoreFile(Archive archive, String name) throws IOException {
    Path target = home.resolve(name);
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // A link may lead to a file that is not ours to write, such as a certificate that is renewed.
    if (Files.isSymbolicLink(target) && Files.exists(target)) {
      messages.accept(target + " is a link, and stays as it is");
      return;
    }
    try (Draft draft = new Draft(target);
        InputStream in = archive.read(name);
        OutputStream out = Files.newOutputStream(draft.path())) {
      in.transferTo(out);
      Files.setPosixFilePermissions(draft.path(), archive.modeOf(name));
      draft.publish();
    }
  }

  private Map<String, Path> ownFiles() throws IOException {
    return OwnFiles.of(home, database.file(), messages);
  }
}
