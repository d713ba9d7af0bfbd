package org.tocsin.command.sms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.hardware.modem.DurableFiles;
import org.tocsin.hardware.pdu.Incoming;

/**
 * Incoming messages between the SIM and the server, a file each. Because they are safe here, the
 * SIM can be emptied while the server is away or a long message is incomplete.
 */
final class Spool {
  static final int CAPACITY = 1000;

  private static final Logger LOG = LoggerFactory.getLogger(Spool.class);
  private static final String SUFFIX = ".sms";

  private final Path folder;
  private final InstantSource clock;
  private final SortedMap<String, Letter> letters = new TreeMap<>();
  private boolean loaded;
  private long lastNumber;

  Spool(Path folder, InstantSource clock) {
    this.folder = folder;
    this.clock = clock;
  }

  /** Stores an item durably. Past the capacity, the oldest makes way, and goes to the log. */
  synchronized void add(String modem, Incoming item) throws IOException {
    load();
    Instant now = clock.instant();
    lastNumber = Math.max(lastNumber + 1, now.toEpochMilli());
    String id = String.format(Locale.ROOT, "%015d-%s", lastNumber, UUID.randomUUID());
    Letter letter = new Letter(id, now, modem, item);
    DurableFiles.write(folder.resolve(id + SUFFIX), letter.format());
    letters.put(id, letter);
    if (letters.size() > CAPACITY) {
      Letter oldest = letters.values().iterator().next();
      LOG.error("{} is full. Dropping {}", folder, Words.oneLine(oldest.item().toString()));
      remove(oldest);
    }
  }

  /** Returns what is waiting, oldest first. Only the first call reads the disk. */
  synchronized List<Letter> letters() throws IOException {
    load();
    return List.copyOf(letters.values());
  }

  synchronized void remove(Letter letter) {
    letters.remove(letter.id());
    try {
      Files.deleteIfExists(folder.resolve(letter.id() + SUFFIX));
    } catch (IOException e) {
      LOG.warn("A handled SMS will come up again after a restart: {}", e.toString());
    }
  }

  private void load() throws IOException {
    if (!loaded && Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
        for (Path file : files) {
          String name = folder.relativize(file).toString();
          String id = name.substring(0, name.length() - SUFFIX.length());
          letters.put(id, Letter.parse(id, Files.readString(file, ISO_8859_1)));
        }
      }
    }
    loaded = true;
  }
}
