package org.tocsin.command.support.snmp;

import java.io.IOException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.command.support.Setting;

/** The name of an SNMPv3 engine, from which a receiver derives the keys of a trap's user. */
public record EngineId(String hex) {
  public static final int MIN_BYTES = 5;
  public static final int MAX_BYTES = 32;

  private static final Pattern SYNTAX =
      Pattern.compile("(?:0x)?((?:[0-9a-f]{2}){" + MIN_BYTES + "," + MAX_BYTES + "})");
  private static final int RANDOM_BYTES = 12;

  /** Reads a setting, which may be empty. */
  public static Optional<EngineId> of(Setting setting) throws IOException {
    Optional<EngineId> id = parse(setting.text());
    if (id.isEmpty() && !setting.text().isEmpty()) {
      throw setting.isNot(MIN_BYTES + " to " + MAX_BYTES + " bytes in hexadecimal");
    }
    return id;
  }

  /** Reads hexadecimal, with or without {@code 0x} and colons. */
  static Optional<EngineId> parse(String text) {
    Matcher id = SYNTAX.matcher(text.toLowerCase(Locale.ROOT).replace(":", ""));
    return id.matches() ? Optional.of(new EngineId(id.group(1))) : Optional.empty();
  }

  /** Makes one in RFC 3411's format 5: the enterprise with its top bit set, then any bytes. */
  static EngineId random(int enterpriseNumber) {
    byte[] random = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(random);
    HexFormat hex = HexFormat.of();
    return new EngineId(
        hex.toHexDigits(enterpriseNumber | Integer.MIN_VALUE) + "05" + hex.formatHex(random));
  }

  public byte[] bytes() {
    return HexFormat.of().parseHex(hex);
  }

  /** Spells it as net-snmp's {@code createUser -e} takes it. */
  @Override
  public String toString() {
    return "0x" + hex;
  }
}
