package org.tocsin.input.snmptrap;

import java.io.IOException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snmp4j.smi.OctetString;
import org.tocsin.command.support.Setting;
import org.tocsin.command.support.StateFile;

/** The engine that senders of version 3 informs address. Each life of it counts one more boot. */
record LocalEngine(OctetString id, int boots) {
  static final int MIN_ID = 5;
  static final int MAX_ID = 32;

  private static final Pattern STORED =
      Pattern.compile("engine_id = (0x\\p{XDigit}+)\\s+boots = (\\d{1,9})\\s*");

  /** RFC 3411's format 5, under the enterprise number that is reserved for documentation. */
  private static final String ID_PREFIX = "80007ed905";

  private static final int RANDOM_BYTES = 12;

  /** Starts a life, on disk first, with the chosen id, else the stored one, else a new one. */
  static LocalEngine boot(StateFile file, Optional<OctetString> chosen) throws IOException {
    byte[] random = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(random);
    String fresh = "engine_id = 0x" + ID_PREFIX + HexFormat.of().formatHex(random) + "\nboots = 0";
    Matcher last = STORED.matcher(file.read().orElse(fresh));
    if (!last.matches()) {
      throw new IOException(file + " must hold the lines 'engine_id = 0xHEX' and 'boots = NUMBER'");
    }
    OctetString id = chosen.orElse(id(new Setting(file.toString(), last.group(1))).orElseThrow());
    int boots = Integer.parseInt(last.group(2)) + 1;
    file.write("engine_id = " + spell(id) + "\nboots = " + boots + "\n");
    return new LocalEngine(id, boots);
  }

  /** Reads any engine's id, in hexadecimal with or without {@code 0x} and colons. */
  static Optional<OctetString> id(Setting setting) throws IOException {
    if (setting.text().isEmpty()) {
      return Optional.empty();
    }
    String hex = setting.text().replaceAll("^0[xX]|:", "");
    if (!hex.matches("(\\p{XDigit}{2}){" + MIN_ID + "," + MAX_ID + "}")) {
      throw setting.isNot(MIN_ID + " to " + MAX_ID + " bytes in hexadecimal");
    }
    return Optional.of(new OctetString(HexFormat.of().parseHex(hex)));
  }

  static String spell(OctetString id) {
    return "0x" + HexFormat.of().formatHex(id.getValue());
  }
}
