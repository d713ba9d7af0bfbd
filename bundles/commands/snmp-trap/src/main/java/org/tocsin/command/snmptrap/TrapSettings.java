package org.tocsin.command.snmptrap;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.tocsin.command.support.Secrets;
import org.tocsin.command.support.Setting;
import org.tocsin.command.support.Utf8;
import org.tocsin.command.support.snmp.EngineId;

/** The settings, checked, with their secrets read. */
record TrapSettings(Security security, boolean inform, int enterpriseNumber) {
  /** RFC 3414 allows no shorter one. */
  private static final int MIN_PASSWORD_BYTES = 8;

  private static final int MAX_USER_BYTES = 32;

  /** The version of the protocol, with the credentials that it takes. */
  sealed interface Security {}

  /** SNMPv1, or else v2c. An action's own community replaces this one. */
  record Community(boolean v1, String name) implements Security {
    @Override
    public String toString() {
      return v1 ? "v1" : "v2c";
    }
  }

  /** SNMPv3. The engine id is empty unless the operator has chosen one. */
  record User(
      String name,
      Authentication authentication,
      String authPassword,
      Privacy privacy,
      String privacyPassword,
      Optional<EngineId> engineId)
      implements Security {
    @Override
    public String toString() {
      return "v3";
    }
  }

  enum Authentication {
    MD5,
    SHA,
    SHA_224,
    SHA_256,
    SHA_384,
    SHA_512;

    @Override
    public String toString() {
      return name().replace('_', '-');
    }
  }

  enum Privacy {
    NONE,
    DES,
    AES,
    AES_192,
    AES_256;

    @Override
    public String toString() {
      return name().replace('_', '-');
    }
  }

  static TrapSettings of(TrapConfig config) throws IOException {
    Setting version = new Setting("version", config.version());
    boolean inform = new Setting("inform", config.inform()).flag();
    Security security =
        switch (version.text().toLowerCase(Locale.ROOT)) {
          case "1", "v1" -> new Community(true, Secrets.resolve("community", config.community()));
          case "2c", "v2c" ->
              new Community(false, Secrets.resolve("community", config.community()));
          case "3", "v3" -> user(config);
          default -> throw version.isNot("one of 1, 2c, 3");
        };
    TrapSettings settings =
        new TrapSettings(
            security,
            inform,
            new Setting("enterprise_number", config.enterprise__number())
                .number(1, Integer.MAX_VALUE));
    if (inform && settings.isV1()) {
      throw new IOException("inform: version 1 has no informs");
    }
    return settings;
  }

  boolean isV1() {
    return security instanceof Community community && community.v1();
  }

  private static User user(TrapConfig config) throws IOException {
    Setting name = new Setting("user", config.user());
    if (name.text().isEmpty() || Utf8.length(name.text()) > MAX_USER_BYTES) {
      throw name.isNot("a name of 1 to " + MAX_USER_BYTES + " bytes, which version 3 needs");
    }
    Privacy privacy =
        new Setting("privacy_protocol", config.privacy__protocol()).choice(Privacy.class);
    return new User(
        name.text(),
        new Setting("auth_protocol", config.auth__protocol()).choice(Authentication.class),
        password("auth_password", config.auth__password()),
        privacy,
        privacy == Privacy.NONE ? "" : password("privacy_password", config.privacy__password()),
        EngineId.of(new Setting("engine_id", config.engine__id())));
  }

  private static String password(String key, String setting) throws IOException {
    String password = Secrets.resolve(key, setting);
    if (Utf8.length(password) < MIN_PASSWORD_BYTES) {
      throw new IOException(
          key + ": version 3 needs one of at least " + MIN_PASSWORD_BYTES + " characters");
    }
    return password;
  }
}
