package org.tocsin.hardware.modem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The PINs that one modem's SIM must not be given again, as salted hashes in a file.
 *
 * <p>A PIN is written down before it is entered and struck out once it is accepted, so that no
 * crash in between can use up a second of the SIM's three tries. The file is read at each use:
 * deleting it lets the PINs be tried again.
 */
public final class PinMemory {
  private static final String ENTERED = "entered";
  private static final String REJECTED = "rejected";

  private final Path file;

  private record Entry(String verdict, String salt, String hash) {
    boolean holds(String pin) {
      return hash.equals(digest(salt, pin));
    }
  }

  /** Uses a file that need not exist yet. */
  public PinMemory(Path file) {
    this.file = file;
  }

  Path file() {
    return file;
  }

  boolean forbids(String pin) throws IOException {
    return read().stream().anyMatch(entry -> entry.holds(pin));
  }

  void entering(String pin) throws IOException {
    note(ENTERED, pin);
  }

  void rejected(String pin) throws IOException {
    note(REJECTED, pin);
  }

  /** Strikes out the PIN that was entered without being rejected, if there is one. */
  void acquit() throws IOException {
    List<Entry> entries = read();
    if (entries.removeIf(entry -> entry.verdict().equals(ENTERED))) {
      write(entries);
    }
  }

  private void note(String verdict, String pin) throws IOException {
    List<Entry> entries = read();
    entries.removeIf(entry -> entry.holds(pin));
    // The SIM is still locked, so whatever else was entered without an answer was wrong.
    entries.replaceAll(entry -> new Entry(REJECTED, entry.salt(), entry.hash()));
    String salt = UUID.randomUUID().toString();
    entries.add(new Entry(verdict, salt, digest(salt, pin)));
    write(entries);
  }

  private List<Entry> read() throws IOException {
    List<Entry> entries = new ArrayList<>();
    if (Files.notExists(file)) {
      return entries;
    }
    for (String line : Files.readAllLines(file)) {
      String[] words = line.split(" ", -1);
      if (words.length != 3) {
        throw new IOException(file + " is damaged");
      }
      entries.add(new Entry(words[0], words[1], words[2]));
    }
    return entries;
  }

  private void write(List<Entry> entries) throws IOException {
    DurableFiles.write(
        file,
        entries.stream()
            .map(entry -> entry.verdict() + " " + entry.salt() + " " + entry.hash() + "\n")
            .collect(Collectors.joining()));
  }

  private static String digest(String salt, String pin) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest((salt + pin).getBytes(UTF_8));
      return HexFormat.of().formatHex(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }
}
