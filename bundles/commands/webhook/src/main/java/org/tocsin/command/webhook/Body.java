package org.tocsin.command.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HexFormat;
import java.util.Locale;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.TextKind;

/** The content of a request, with its macros escaped for its type. */
record Body(String type, String text) {
  static Body of(Message message) throws BadRequestException {
    String chosen = message.field("body_type").strip();
    String type = chosen.isEmpty() ? "application/json" : chosen;
    TextKind kind = kindOf(type);
    String text = message.field("body", kind);
    String key = message.field("message_key").strip();
    if (!key.isEmpty()) {
      text = withMember(kind, text.strip(), key, prose(message));
    } else if (text.isBlank()) {
      text = kind == TextKind.JSON ? message.toJson() : plainDefault(message, kind);
    }
    boolean needsCharset = type.startsWith("text/") && !type.contains("charset");
    return new Body(needsCharset ? type + "; charset=utf-8" : type, text);
  }

  private static TextKind kindOf(String type) {
    String essence = type.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    if (essence.endsWith("json")) {
      return TextKind.JSON;
    }
    if (essence.endsWith("xml") || essence.endsWith("html")) {
      return TextKind.HTML;
    }
    return essence.equals("application/x-www-form-urlencoded") ? TextKind.URL : TextKind.PLAIN;
  }

  private static String plainDefault(Message message, TextKind kind) throws BadRequestException {
    if (kind != TextKind.PLAIN) {
      throw new BadRequestException("body: this body_type needs one");
    }
    return prose(message);
  }

  private static String prose(Message message) {
    String text = message.field("message");
    return text.isBlank() ? message.summary() : text;
  }

  private static String withMember(TextKind kind, String body, String key, String value)
      throws BadRequestException {
    if (kind == TextKind.URL) {
      String pair = URLEncoder.encode(key, UTF_8) + "=" + URLEncoder.encode(value, UTF_8);
      return body.isEmpty() ? pair : pair + "&" + body;
    }
    if (kind != TextKind.JSON || !(body.isEmpty() || body.startsWith("{"))) {
      throw new BadRequestException("message_key: the body must be a JSON object or a form");
    }
    String rest = body.isEmpty() ? "}" : body.substring(1).strip();
    return "{" + quote(key) + ":" + quote(value) + (rest.startsWith("}") ? "" : ",") + rest;
  }

  private static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean special = c < ' ' || c == '"' || c == '\\';
      json.append(special ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
    }
    return json.append('"').toString();
  }
}
