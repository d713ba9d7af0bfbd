package org.tocsin.cli.remote;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.Optional;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;

/**
 * What a server leaves in var/ for its clients.
 *
 * <p>While it runs, it locks the second byte of server.lock. Once it has started, that file holds
 * the line "ADDRESS PORT" of its SSH listener.
 */
record Installation(Path home) {
  private static final long RUNNING_BYTE = 1;

  boolean isRunning() throws IOException {
    try (FileChannel file = FileChannel.open(state("server.lock"));
        FileLock probe = file.tryLock(RUNNING_BYTE, 1, true)) {
      return probe == null;
    } catch (NoSuchFileException neverStarted) {
      return false;
    }
  }

  /** Returns where a running server listens, or empty while it is starting. */
  Optional<InetSocketAddress> sshAddress() throws IOException {
    String line = Files.readString(state("server.lock"));
    if (!line.endsWith("\n")) {
      return Optional.empty();
    }
    String[] parts = line.strip().split(" ", 2);
    return Optional.of(new InetSocketAddress(parts[0], Integer.parseInt(parts[1])));
  }

  PublicKey hostKey() throws IOException, GeneralSecurityException {
    return PublicKeyEntry.parsePublicKeyEntry(Files.readString(state("host.key.pub")).strip())
        .resolvePublicKey(null, null, PublicKeyEntryResolver.FAILING);
  }

  String token() throws IOException, RemoteException {
    Path file = state("admin.token");
    try {
      return Files.readString(file).strip();
    } catch (NoSuchFileException e) {
      throw new RemoteException(file + " does not exist: set TOCSIN_TOKEN to the token", e);
    }
  }

  private Path state(String name) {
    return home.resolve("var").resolve(name);
  }
}
