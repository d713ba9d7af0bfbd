package org.tocsin.cli.backup;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.tocsin.store.jdbc.Dumps;

/**
 * A backup: a ZIP file of an installation's files under their own names, a dump of its database,
 * and a manifest that lists both with their modes.
 */
final class Archive implements AutoCloseable {
  private static final String MANIFEST = "tocsin-backup.properties";
  private static final String DATABASE = "database";
  private static final String FORMAT = "1";
  private static final String MODE = "mode.";

  private final ZipFile zip;
  private final Properties manifest = new Properties();

  private Archive(ZipFile zip) {
    this.zip = zip;
  }

  /**
   * Writes the files before the database: what moves from a spool into the database meanwhile is
   * then in both, never in neither.
   */
  static void write(Map<String, Path> files, @Nullable Dumps database, OutputStream stream)
      throws IOException {
    Properties manifest = new Properties();
    ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(stream));
    out.setLevel(Deflater.BEST_SPEED);
    for (Map.Entry<String, Path> file : files.entrySet()) {
      try (InputStream in = Files.newInputStream(file.getValue())) {
        String mode = PosixFilePermissions.toString(Files.getPosixFilePermissions(file.getValue()));
        manifest.setProperty(MODE + file.getKey(), mode);
        out.putNextEntry(new ZipEntry(file.getKey()));
        in.transferTo(out);
      } catch (NoSuchFileException deletedMeanwhile) {
        // A spool's file, most likely, whose content the database now has.
      }
    }
    manifest.setProperty("format", FORMAT);
    manifest.setProperty("taken", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    if (database != null) {
      manifest.setProperty(DATABASE, database.description());
      out.putNextEntry(new ZipEntry(DATABASE));
      database.write(out);
    }
    out.putNextEntry(new ZipEntry(MANIFEST));
    manifest.store(out, null);
    // Only now does it become a ZIP file: after a failure, what was written is none.
    out.finish();
    out.flush();
  }

  /** Tells whether a file was written by {@link #write}. */
  static boolean isOne(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.getEntry(MANIFEST) != null;
    } catch (IOException notZip) {
      return false;
    }
  }

  /** Reads a file through, and returns it only if it is whole. */
  static Archive open(Path file) throws IOException {
    try {
      Archive archive = new Archive(new ZipFile(file.toFile()));
      try {
        archive.verify();
        return archive;
      } catch (IOException e) {
        archive.close();
        throw e;
      }
    } catch (ZipException | EOFException e) {
      throw new BackupException(
          "the file is damaged, cut short, or not a backup: " + e.getMessage(), e);
    }
  }

  private void verify() throws IOException {
    try (InputStream in = checked(MANIFEST)) {
      manifest.load(in);
    }
    if (!FORMAT.equals(manifest.getProperty("format"))) {
      throw new BackupException("the backup is from a newer Tocsin");
    }
    for (String name : files()) {
      if (!OwnFiles.mayHold(name)) {
        throw new ZipException(name + " does not belong in a backup");
      }
      checked(name).close();
    }
    if (hasDatabase()) {
      checked(DATABASE).close();
    }
  }

  /** {@link ZipFile} itself compares no checksum. */
  private InputStream checked(String name) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(read(name), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != requireNonNull(zip.getEntry(name)).getCrc()) {
        throw new ZipException(name + " has the wrong checksum");
      }
    }
    return read(name);
  }

  InputStream read(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name + " is missing");
    }
    return zip.getInputStream(entry);
  }

  SortedSet<String> files() {
    SortedSet<String> names = new TreeSet<>();
    for (String key : manifest.stringPropertyNames()) {
      if (key.startsWith(MODE)) {
        names.add(key.substring(MODE.length()));
      }
    }
    return Collections.unmodifiableSortedSet(names);
  }

  Set<PosixFilePermission> modeOf(String name) {
    return PosixFilePermissions.fromString(manifest.getProperty(MODE + name));
  }

  /** Only the copy that a restore makes of an installation that never ran has none. */
  boolean hasDatabase() {
    return manifest.containsKey(DATABASE);
  }

  InputStream database() throws IOException {
    return read(DATABASE);
  }

  String taken() {
    return manifest.getProperty("taken", "an unknown time");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
