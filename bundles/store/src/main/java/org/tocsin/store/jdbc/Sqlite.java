package org.tocsin.store.jdbc;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.tocsin.store.StoreException;

/** One file, in write-ahead mode, synced at every commit. */
final class Sqlite implements Dialect {
  static final String PREFIX = "jdbc:sqlite:";

  private static final int BUSY_TIMEOUT_MILLIS = 5_000;
  private static final int KEPT_LOG_BYTES = 24 << 20;
  private static final int CHECKPOINT_PAGES = 4_000;
  private static final int WRITER_CACHE_BYTES = 8 << 20;

  private final String url;
  private final Path file;
  private @Nullable FileChannel lock;

  Sqlite(String url) {
    this.url = url;
    file = Path.of(url.substring(PREFIX.length()).replaceFirst("\\?.*", "")).toAbsolutePath();
  }

  @Override
  public String description() {
    return "SQLite, " + file;
  }

  @Override
  public DataSource dataSource() {
    // Each connection would get a database of its own, and none would be on disk.
    if (url.matches(PREFIX + "(:.*|file:.*|\\?.*)?")) {
      throw new StoreException("the database URL must have the form " + PREFIX + "PATH");
    }
    createPrivately();
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setBusyTimeout(BUSY_TIMEOUT_MILLIS);
    config.setJournalSizeLimit(KEPT_LOG_BYTES);
    config.setGetGeneratedKeys(false);
    SQLiteDataSource source = new SQLiteDataSource(config);
    source.setUrl(url);
    return source;
  }

  @Override
  public String translate(String script) {
    return script.replace("$serial", "INTEGER PRIMARY KEY AUTOINCREMENT").replace("$bytes", "BLOB");
  }

  @Override
  public boolean isShared() {
    return false;
  }

  @Override
  public void prepareWriter(Sql sql) throws SQLException {
    // A storm's commit must fit in the cache, or its pages are written twice.
    sql.update("PRAGMA cache_size = -" + (WRITER_CACHE_BYTES >> 10));
    // A page that many commits change is copied to the database once for each checkpoint.
    sql.number("PRAGMA wal_autocheckpoint = " + CHECKPOINT_PAGES);
  }

  @Override
  public boolean lock(Sql sql) {
    // A file of its own: closing any handle on the database would drop SQLite's locks on it.
    Path path = Path.of(file + ".lock");
    try {
      lock = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      throw new StoreException("cannot lock " + path + ": " + e);
    }
  }

  @Override
  public void unlock() {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(Sqlite.class).debug("Closing the lock file failed", e);
    }
  }

  @Override
  public void beginSnapshot(Sql sql) {
    // Every transaction is one.
  }

  @Override
  public String redact(String message) {
    return message;
  }

  /** Secret fields wait in the outbox, and SQLite gives its side files the mode of this one. */
  private void createPrivately() {
    try {
      if (!Files.exists(file)) {
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.createFile(
            file,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      }
    } catch (IOException e) {
      throw new StoreException("cannot create " + file + ": " + e);
    }
  }
}
