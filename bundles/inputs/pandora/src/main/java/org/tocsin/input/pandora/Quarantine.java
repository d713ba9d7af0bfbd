package org.tocsin.input.pandora;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The latest bad files, each beside its reason, under names of our own. */
final class Quarantine {
  static final int MAX_FILES = 100;

  private static final long MAX_BYTES = 64L << 20;
  private static final String REASON = ".reason";
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Path folder;
  private long lastMillis;

  Quarantine(Path folder) {
    this.folder = folder;
  }

  /** Stores a file, at the cost of the oldest if need be, and returns where. */
  synchronized Path keep(AgentFile file, String reason, Instant now) throws IOException {
    Files.createDirectories(
        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    makeRoom(file.content().length);
    lastMillis = Math.max(lastMillis + 1, now.toEpochMilli());
    String name =
        STAMP.format(Instant.ofEpochMilli(lastMillis)) + (file.isZipped() ? ".zip" : ".xml");
    Path kept = Files.write(folder.resolve(name), file.content());
    Files.write(reasonFor(kept), (reason + "\n").getBytes(UTF_8));
    return kept;
  }

  private void makeRoom(long needed) throws IOException {
    List<Path> newestFirst = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*Z.{xml,zip}")) {
      files.forEach(newestFirst::add);
    }
    newestFirst.sort(Comparator.reverseOrder());
    long bytes = needed;
    int count = 1;
    for (Path file : newestFirst) {
      bytes += Files.size(file);
      count++;
      if (count > MAX_FILES || bytes > MAX_BYTES) {
        Files.deleteIfExists(reasonFor(file));
        Files.deleteIfExists(file);
      }
    }
  }

  private static Path reasonFor(Path file) {
    return file.resolveSibling(file.getFileName() + REASON);
  }
}
