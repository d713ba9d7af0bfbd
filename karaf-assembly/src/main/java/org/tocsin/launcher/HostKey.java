package org.tocsin.launcher;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.interfaces.RSAPublicKey;
import java.util.Base64;
import java.util.List;

/**
 * The SSH host key. Karaf would make one only at the first connection, too late for that client to
 * verify it, and a crash could leave it half-written.
 */
final class HostKey {
  private static final int BITS = 3072;
  private static final int PEM_LINE_LENGTH = 64;

  private HostKey() {}

  /** Creates host.key and host.key.pub, unless both exist. */
  static void ensureIn(Path state) throws IOException, GeneralSecurityException {
    Path privateFile = state.resolve("host.key");
    Path publicFile = state.resolve("host.key.pub");
    if (Files.exists(privateFile) && Files.exists(publicFile)) {
      return;
    }
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(BITS);
    KeyPair pair = generator.generateKeyPair();
    // In this order, no crash leaves two files that do not belong together.
    Files.deleteIfExists(publicFile);
    write(privateFile, pem(pair.getPrivate().getEncoded()));
    write(publicFile, openSsh((RSAPublicKey) pair.getPublic()));
  }

  private static String pem(byte[] pkcs8) {
    return "-----BEGIN PRIVATE KEY-----\n"
        + Base64.getMimeEncoder(PEM_LINE_LENGTH, new byte[] {'\n'}).encodeToString(pkcs8)
        + "\n-----END PRIVATE KEY-----\n";
  }

  /** RFC 4253, section 6.6. */
  private static String openSsh(RSAPublicKey key) throws IOException {
    ByteArrayOutputStream blob = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(blob);
    for (byte[] part :
        List.of(
            "ssh-rsa".getBytes(US_ASCII),
            key.getPublicExponent().toByteArray(),
            key.getModulus().toByteArray())) {
      out.writeInt(part.length);
      out.write(part);
    }
    return "ssh-rsa " + Base64.getEncoder().encodeToString(blob.toByteArray()) + "\n";
  }

  /** A temporary file is readable by its owner alone, and keeps that mode when it is moved. */
  private static void write(Path file, String text) throws IOException {
    Path draft = Files.createTempFile(file.resolveSibling("."), "host.key", ".tmp");
    Files.writeString(draft, text, WRITE, SYNC);
    Files.move(draft, file, ATOMIC_MOVE);
  }
}
