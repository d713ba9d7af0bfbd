package org.tocsin.core.message;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Makes a value harmless in the languages that need no knowledge of what surrounds it. */
public final class Escapes {
  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final Pattern SEPARATORS = Pattern.compile("[/\\\\\\p{Cc}]");
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Escapes() {}

  /** Replaces line breaks and other control characters with blanks. */
  public static String line(String value) {
    return isPlain(value) ? value : BREAKS.matcher(value).replaceAll(" ");
  }

  static String html(String value) {
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Escapes a value for the inside of a JSON string. */
  public static String json(String value) {
    if (isPlain(value)) {
      return value;
    }
    StringBuilder out = new StringBuilder(value.length());
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '"', '\\' -> out.append('\\').append(c);
        case '\n' -> out.append("\\n");
        default -> {
          if (Character.isISOControl(c)) {
            out.append("\\u").append(HEX.toHexDigits(c));
          } else {
            out.append(c);
          }
        }
      }
    }
    return out.toString();
  }

  static String url(String value) {
    StringBuilder out = new StringBuilder(value.length());
    for (byte b : withoutClimbing(value).getBytes(StandardCharsets.UTF_8)) {
      boolean unreserved = b > 0 && (Character.isLetterOrDigit(b) || "-._~".indexOf(b) >= 0);
      out.append(unreserved ? String.valueOf((char) b) : "%" + HEX.toHexDigits(b));
    }
    return out.toString();
  }

  static String path(String value) {
    return withoutClimbing(SEPARATORS.matcher(value).replaceAll("_"));
  }

  /** Tells whether a value is printable ASCII without a quote or backslash, as most are. */
  private static boolean isPlain(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return false;
      }
    }
    return true;
  }

  private static String withoutClimbing(String value) {
    return value.equals(".") || value.equals("..") ? "_".repeat(value.length()) : value;
  }
}
