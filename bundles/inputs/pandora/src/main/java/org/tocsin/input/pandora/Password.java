package org.tocsin.input.pandora;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import org.tocsin.command.support.Secrets;

/** The password that Tentacle clients must show. It is read at each use, so it can be rotated. */
final class Password {
  private final String setting;

  private Password(String setting) {
    this.setting = setting;
  }

  /** Returns the password, if one is set, after checking that it can be read. */
  static Optional<Password> of(String setting) throws IOException {
    if (setting.isBlank()) {
      return Optional.empty();
    }
    Password password = new Password(setting.strip());
    password.secret();
    return Optional.of(password);
  }

  /** Tells whether a line is the PASS command, with the MD5 of this password's MD5. */
  boolean isShownBy(String command) throws IOException {
    MessageDigest md5 = Digests.named("MD5");
    String proof = HexFormat.of().formatHex(md5.digest(md5.digest(secret().getBytes(UTF_8))));
    return MessageDigest.isEqual(("PASS " + proof).getBytes(UTF_8), command.getBytes(UTF_8));
  }

  private String secret() throws IOException {
    String secret = Secrets.resolve("password", setting);
    if (secret.isEmpty()) {
      throw new IOException("password: it is empty");
    }
    return secret;
  }
}
