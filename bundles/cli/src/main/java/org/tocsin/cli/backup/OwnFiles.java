package org.tocsin.cli.backup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files of an installation that its user or its server made, as against a release. */
final class OwnFiles {
  static final String DEFINITIONS = "etc/tocsin";

  /** The Debian package reaches some folders by two ways. The first of these gives the name. */
  private static final List<String> FOLDERS = List.of(DEFINITIONS, "deploy", "etc", "var");

  /** Karaf's files go with the release, which may be another one at the restore. */
  private static final String KARAF =
      """
      etc/( org\\.apache\\.(karaf|felix)\\..* | org\\.ops4j\\.pax\\.url\\..* | scripts
          | (config|custom|java\\.util\\.logging|jre|keys|startup|system|users)\\.properties
          | all\\.policy | distribution\\.info | profile\\.cfg | shell\\.init\\.script )
      """;

  /** The database's own files, caches, and backups, which would grow by holding each other. */
  private static final String PASSING =
      """
      var/( tocsin\\.db.* | server\\.lock | uses-db-url | last-resort\\.json
          | \\.cache | \\.jSerialComm | \\.karaf | .*\\.zip )
      | deploy/\\.stock | .*\\.draft | .*\\.dpkg-\\w+
      """;

  private static final Pattern LEFT_OUT = Pattern.compile(KARAF + "|" + PASSING, Pattern.COMMENTS);

  private final Path home;
  private final Consumer<String> warnings;
  private final List<String> stockSums;
  private final Set<Path> seen = new HashSet<>();
  private final SortedMap<String, Path> found = new TreeMap<>();

  private OwnFiles(Path home, Consumer<String> warnings) throws IOException {
    this.home = home;
    this.warnings = warnings;
    Path stock = home.resolve("deploy/.stock");
    stockSums = Files.exists(stock) ? Files.readAllLines(stock) : List.of();
  }

  /** Returns them by their names below the home folder, without the files of an SQLite database. */
  static SortedMap<String, Path> of(Path home, Optional<Path> database, Consumer<String> warnings)
      throws IOException {
    OwnFiles files = new OwnFiles(home, warnings);
    if (database.filter(Files::exists).isPresent()) {
      Path real = database.orElseThrow().toRealPath();
      Stream.of("", "-wal", "-shm", ".lock").forEach(end -> files.seen.add(Path.of(real + end)));
    }
    for (String folder : FOLDERS) {
      files.visit(folder);
    }
    return files.found;
  }

  /** Tells whether a name stays within the folders that a backup covers. */
  static boolean mayHold(String name) {
    return FOLDERS.stream().anyMatch(folder -> name.startsWith(folder + "/"))
        && !List.of(name.split("/")).contains("..");
  }

  private void visit(String name) throws IOException {
    Path path = home.resolve(name);
    boolean isFolder = Files.isDirectory(path);
    if (LEFT_OUT.matcher(name).matches() || !(isFolder || Files.isRegularFile(path))) {
      return;
    }
    try {
      if (!Files.isReadable(path) && Files.exists(path)) {
        warnings.accept(path + " is left out, since this user cannot read it");
      } else if (isFolder) {
        visitFolder(name, path);
      } else if (!seen.contains(path.toRealPath()) && !isStockPlugin(name, path)) {
        found.put(name, path);
      }
    } catch (NoSuchFileException deletedMeanwhile) {
      return;
    }
  }

  private void visitFolder(String name, Path folder) throws IOException {
    if (!seen.add(folder.toRealPath())) {
      return;
    }
    try (Stream<Path> children = Files.list(folder)) {
      for (Path child : children.sorted().toList()) {
        visit(name + "/" + child.getFileName());
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private boolean isStockPlugin(String name, Path file) throws IOException {
    if (!name.startsWith("deploy/")) {
      return false;
    }
    try {
      byte[] sum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
      return stockSums.contains(HexFormat.of().formatHex(sum) + " *" + file.getFileName());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
