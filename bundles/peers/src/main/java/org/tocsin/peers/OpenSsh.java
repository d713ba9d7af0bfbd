package org.tocsin.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * OpenSSH's server with one account, which exists only for it. Commands really run, in the peer's
 * folder. They have the rights of the test, unless that is root: then they have no privilege, so
 * every parent of the folder must be open to all. It needs the packages openssh-server and
 * libnss-wrapper.
 */
public final class OpenSsh implements AutoCloseable {
  public static final String USER = "alert";
  public static final String PASSWORD = "login-secret";

  /** Opens {@link #lockedKey}. */
  public static final String PASSPHRASE = "key-secret";

  private static final String SCRIPT =
      """
      for type in ed25519 ecdsa; do ssh-keygen -q -t $type -N '' -f host_$type; done
      ssh-keygen -lf host_ed25519.pub > host_ed25519.sum; ssh-keygen -lf host_ecdsa.pub > host_ecdsa.sum
      ssh-keygen -q -t ed25519 -N '' -f client_key
      ssh-keygen -q -t rsa -b 2048 -a 1 -N "$PASSPHRASE" -f locked_key
      cat client_key.pub locked_key.pub > authorized_keys
      uid=$(id -u) gid=$(id -g)
      if [ $uid = 0 ]; then uid=65533 gid=65533; chown $uid .; mkdir -p /run/sshd; fi
      chmod 644 authorized_keys
      echo "$ACCOUNT:$(openssl passwd -6 "$PASSWORD"):$uid:$gid::$PWD:/bin/sh" > passwd
      echo "sshd:*:65534:65534::/run/sshd:/bin/false" >> passwd
      echo "$ACCOUNT:x:$gid:" > group
      export LD_PRELOAD=libnss_wrapper.so NSS_WRAPPER_PASSWD="$PWD/passwd" NSS_WRAPPER_GROUP="$PWD/group"
      exec /usr/sbin/sshd -D -e -f /dev/null -h "$PWD/host_ed25519" -h "$PWD/host_ecdsa" \\
        -o ListenAddress=127.0.0.1:$PORT -o PidFile=none -o AuthorizedKeysFile="$PWD/authorized_keys" \\
        -o StrictModes=no -o UsePAM=no -o AllowUsers="$ACCOUNT" \\
        -o DisableForwarding=yes
      """;

  private final Path folder;
  private final int port;
  private final PeerProcess process;

  private OpenSsh(Path folder) throws IOException {
    this.folder = folder;
    port = PeerProcess.freePort();
    String variables =
        "PORT=%s ACCOUNT=%s PASSWORD=%s PASSPHRASE=%s; "
            .formatted(port, USER, PASSWORD, PASSPHRASE);
    process =
        PeerProcess.start(folder, variables + SCRIPT)
            .awaitReady(peer -> peer.output().contains("Server listening"));
  }

  /** Starts the server in an empty folder, which is the account's home. */
  public static OpenSsh start(Path folder) throws IOException {
    return new OpenSsh(folder);
  }

  /** Returns {@code host:port}. */
  public String address() {
    return "127.0.0.1:" + port;
  }

  /** Returns an ed25519 key that logs in. */
  public Path key() {
    return folder.resolve("client_key");
  }

  /** Returns an RSA key that logs in, and has a passphrase. */
  public Path lockedKey() {
    return folder.resolve("locked_key");
  }

  /** Returns a line of known_hosts for the host's {@code ed25519} or {@code ecdsa} key. */
  public String knownHostsLine(String keyType) throws IOException {
    return "[127.0.0.1]:"
        + port
        + " "
        + Files.readString(folder.resolve("host_" + keyType + ".pub"));
  }

  /** Returns what {@code ssh-keygen} gives as the fingerprint of that key. */
  public String fingerprint(String keyType) throws IOException {
    return Files.readString(folder.resolve("host_" + keyType + ".sum")).split(" ", 3)[1];
  }

  @Override
  public void close() {
    process.close();
  }
}
