package org.tocsin.command.ssh;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.List;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.config.keys.FilePasswordProvider;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.Secrets;

/** What this server logs in with. The key is read at each use, so that a new one applies. */
final class Credentials {
  private final String keyFile;
  private final String passphrase;
  private final String password;

  /** Checks the settings as far as is cheap. */
  Credentials(SshConfig config) throws IOException {
    keyFile = config.key__file().strip();
    passphrase = Secrets.resolve("key_passphrase", config.key__passphrase());
    password = Secrets.resolve("password", config.password());
    if (keyFile.isEmpty() && password.isEmpty()) {
      throw new IOException("set key_file or password in org.tocsin.command.ssh.cfg");
    }
    if (!keyFile.isEmpty() && !Files.isReadable(Path.of(keyFile))) {
      throw new IOException("key_file: cannot read " + keyFile);
    }
  }

  void offerTo(ClientSession session) throws IOException {
    if (!keyFile.isEmpty()) {
      keys().forEach(session::addPublicKeyIdentity);
    }
    if (!password.isEmpty()) {
      session.addPasswordIdentity(password);
    }
  }

  /** Hides the password in a text that came from the other host. */
  String redact(String text) {
    return password.isEmpty() ? text : text.replace(password, "********");
  }

  private List<KeyPair> keys() throws IOException {
    List<KeyPair> keys = new ArrayList<>();
    try (InputStream in = Files.newInputStream(Path.of(keyFile))) {
      Iterable<KeyPair> found =
          SecurityUtils.loadKeyPairIdentities(
              null, NamedResource.ofName(keyFile), in, FilePasswordProvider.of(passphrase));
      if (found != null) {
        found.forEach(keys::add);
      }
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new IOException(
          "key_file: cannot load " + keyFile + "; is key_passphrase right? " + Failures.describe(e),
          e);
    }
    if (keys.isEmpty()) {
      throw new IOException("key_file: " + keyFile + " holds no private key");
    }
    return keys;
  }
}
