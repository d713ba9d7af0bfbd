package org.tocsin.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * The file var/server.lock, whose locks the system releases however the server ends.
 *
 * <p>The lock on its first byte keeps other servers out. The one on the second tells bin/tocsin
 * that a server runs; being separate, a client's probe never turns a starting server away. The file
 * is empty until the server has started, and then holds the line "ADDRESS PORT" for SSH.
 */
final class ServerLock implements AutoCloseable {
  private static final long CLAIM_BYTE = 0;
  private static final long RUNNING_BYTE = 1;

  private final FileChannel file;

  private ServerLock(FileChannel file) {
    this.file = file;
  }

  static ServerLock acquire(Path state) throws IOException, StartException {
    FileChannel file = FileChannel.open(state.resolve("server.lock"), CREATE, WRITE);
    if (file.tryLock(CLAIM_BYTE, 1, false) == null) {
      file.close();
      throw new StartException("a server is already running in " + state.getParent());
    }
    file.truncate(0);
    file.lock(RUNNING_BYTE, 1, false);
    return new ServerLock(file);
  }

  void announce(Listener ssh) throws IOException {
    InetAddress address =
        ssh.address().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : ssh.address();
    file.write(UTF_8.encode(address.getHostAddress() + " " + ssh.port() + "\n"), 0);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
