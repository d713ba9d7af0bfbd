package org.tocsin.command.ssh;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.PublicKey;
import java.util.Base64;
import org.apache.sshd.common.config.keys.PublicKeyEntry;

/** A host's public key, as a line of known_hosts spells it. */
record HostKey(String type, String base64) {

  static HostKey of(PublicKey key) {
    return of(PublicKeyEntry.parsePublicKeyEntry(PublicKeyEntry.toString(key)));
  }

  static HostKey of(PublicKeyEntry entry) {
    return new HostKey(entry.getKeyType(), Base64.getEncoder().encodeToString(entry.getKeyData()));
  }

  /** Returns the fingerprint as {@code ssh-keygen -l} prints it. */
  String fingerprint() {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(Base64.getDecoder().decode(base64));
      return "SHA256:" + Base64.getEncoder().withoutPadding().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }

  @Override
  public String toString() {
    return type + " " + fingerprint();
  }
}
