package org.tocsin.access.token;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermissions.asFileAttribute;
import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;

/** A token in a file that only its owner can read. */
final class TokenFile {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int TOKEN_BYTES = 32;

  private TokenFile() {}

  /** Returns the file's token, after putting a random one there if it is missing or blank. */
  static String readOrCreate(Path file) throws IOException {
    String token = Files.exists(file) ? Files.readString(file).strip() : "";
    return token.isEmpty() ? create(file) : token;
  }

  private static String create(Path file) throws IOException {
    byte[] random = new byte[TOKEN_BYTES];
    RANDOM.nextBytes(random);
    String token = HexFormat.of().formatHex(random);

    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder, asFileAttribute(fromString("rwx------")));
    }
    Path draft =
        Files.createTempFile(folder, "token", ".tmp", asFileAttribute(fromString("rw-------")));
    Files.writeString(draft, token + "\n", WRITE, SYNC);
    Files.move(draft, file, ATOMIC_MOVE);
    return token;
  }
}
