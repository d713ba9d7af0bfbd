package org.tocsin.input.pandora;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.listener.Recent;

/**
 * The fingerprints of the latest files, so that one that is sent again repeats no event or log
 * line. They outlive a restart, but are not synced: losing one risks a duplicate, never a loss.
 */
final class SeenFiles {
  static final int CAPACITY = 50_000;

  private static final Logger LOG = LoggerFactory.getLogger(SeenFiles.class);

  private final Path file;
  private final Set<Long> known = Collections.newSetFromMap(new Recent<>(CAPACITY));
  private boolean loaded;

  /** The first write of a life replaces the file, which drops any torn entry at its end. */
  private int appendsLeft;

  SeenFiles(Path file) {
    this.file = file;
  }

  static long fingerprint(String name, byte[] xml) {
    MessageDigest digest = Digests.named("SHA-256");
    digest.update((name + "\n").getBytes(UTF_8));
    return ByteBuffer.wrap(digest.digest(xml)).getLong();
  }

  synchronized boolean contains(long fingerprint) {
    load();
    return known.contains(fingerprint);
  }

  synchronized void add(long fingerprint) {
    load();
    known.add(fingerprint);
    try {
      if (appendsLeft > 0) {
        appendsLeft--;
        Files.write(file, encode(Set.of(fingerprint)), StandardOpenOption.APPEND);
      } else {
        appendsLeft = CAPACITY;
        Files.createDirectories(requireNonNull(file.getParent()));
        Path draft = Files.write(file.resolveSibling("seen.new"), encode(known));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      appendsLeft = 0;
      LOG.debug("{} cannot be written", file, e);
    }
  }

  private void load() {
    if (loaded) {
      return;
    }
    loaded = true;
    try {
      ByteBuffer stored = ByteBuffer.wrap(Files.readAllBytes(file));
      while (stored.remaining() >= Long.BYTES) {
        known.add(stored.getLong());
      }
    } catch (IOException e) {
      LOG.debug("No files are remembered in {}", file, e);
    }
  }

  private static byte[] encode(Set<Long> fingerprints) {
    byte[] bytes = new byte[fingerprints.size() * Long.BYTES];
    fingerprints.forEach(ByteBuffer.wrap(bytes)::putLong);
    return bytes;
  }
}
