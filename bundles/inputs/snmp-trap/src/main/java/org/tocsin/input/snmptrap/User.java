package org.tocsin.input.snmptrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.snmp4j.security.AuthHMAC128SHA224;
import org.snmp4j.security.AuthHMAC192SHA256;
import org.snmp4j.security.AuthHMAC256SHA384;
import org.snmp4j.security.AuthHMAC384SHA512;
import org.snmp4j.security.AuthMD5;
import org.snmp4j.security.AuthSHA;
import org.snmp4j.security.AuthenticationProtocol;
import org.snmp4j.security.PrivAES128;
import org.snmp4j.security.PrivAES192;
import org.snmp4j.security.PrivAES256;
import org.snmp4j.security.PrivDES;
import org.snmp4j.security.PrivacyProtocol;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.smi.OctetString;
import org.tocsin.command.support.Secrets;
import org.tocsin.command.support.Setting;
import org.tocsin.command.support.snmp.EngineId;

/**
 * A user of SNMPv3.
 *
 * @param engine the only engine on which the user is known, if there is one
 */
record User(
    OctetString name,
    Optional<OctetString> engine,
    Optional<Secret<AuthenticationProtocol>> authentication,
    Optional<Secret<PrivacyProtocol>> privacy) {
  private static final int MIN_PASSWORD = 8;
  private static final int MAX_NAME = 32;
  private static final String NONE = "none";
  private static final Map<String, Supplier<AuthenticationProtocol>> AUTHENTICATION =
      Map.of(
          "md5", AuthMD5::new,
          "sha", AuthSHA::new,
          "sha-224", AuthHMAC128SHA224::new,
          "sha-256", AuthHMAC192SHA256::new,
          "sha-384", AuthHMAC256SHA384::new,
          "sha-512", AuthHMAC384SHA512::new);
  private static final Map<String, Supplier<PrivacyProtocol>> PRIVACY =
      Map.of(
          "des", PrivDES::new,
          "aes", PrivAES128::new,
          "aes-192", PrivAES192::new,
          "aes-256", PrivAES256::new);

  /** A protocol with its password. */
  record Secret<P>(P protocol, OctetString password) {
    @Override
    public String toString() {
      return "(secret)";
    }
  }

  /** Reads the keys that start with {@code user.LABEL.}. The name defaults to the label. */
  static User read(Keys keys, String prefix) throws IOException {
    Setting name = keys.get(prefix + "name").or(prefix.split("\\.", -1)[1]);
    OctetString octets = new OctetString(name.text().getBytes(UTF_8));
    if (octets.length() > MAX_NAME) {
      throw name.isNot("a name of at most " + MAX_NAME + " bytes");
    }
    Optional<Secret<AuthenticationProtocol>> authentication =
        secret(keys, prefix + "auth", "sha-256", AUTHENTICATION);
    return new User(
        octets,
        EngineId.of(keys.get(prefix + "engine_id")).map(id -> new OctetString(id.bytes())),
        authentication,
        authentication.isEmpty()
            ? Optional.empty()
            : secret(keys, prefix + "privacy", "aes", PRIVACY));
  }

  /** Returns the security level below which this user's messages are refused. */
  int level() {
    if (authentication.isEmpty()) {
      return SecurityLevel.NOAUTH_NOPRIV;
    }
    return privacy.isEmpty() ? SecurityLevel.AUTH_NOPRIV : SecurityLevel.AUTH_PRIV;
  }

  private static <P> Optional<Secret<P>> secret(
      Keys keys, String prefix, String fallback, Map<String, Supplier<P>> protocols)
      throws IOException {
    Setting choice = keys.get(prefix + "_protocol").or(fallback);
    if (choice.text().equalsIgnoreCase(NONE)) {
      return Optional.empty();
    }
    Supplier<P> protocol = protocols.get(choice.text().toLowerCase(Locale.ROOT));
    if (protocol == null) {
      throw choice.isNot(String.join(", ", new TreeSet<>(protocols.keySet())) + " or " + NONE);
    }
    Setting setting = keys.get(prefix + "_password");
    byte[] password = Secrets.resolve(setting.key(), setting.text()).getBytes(UTF_8);
    if (password.length < MIN_PASSWORD) {
      throw new IOException(setting.key() + ": it needs at least " + MIN_PASSWORD + " characters");
    }
    return Optional.of(new Secret<>(protocol.get(), new OctetString(password)));
  }
}
