package org.tocsin.input.syslog;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.LogLine;

/** Reads a message of RFC 5424 or RFC 3164. What it cannot understand stays in the text. */
final class MessageParser {
  private static final List<String> FACILITIES =
      List.of(
          "kern",
          "user",
          "mail",
          "daemon",
          "auth",
          "syslog",
          "lpr",
          "news",
          "uucp",
          "cron",
          "authpriv",
          "ftp",
          "ntp",
          "audit",
          "alert",
          "clock",
          "local0",
          "local1",
          "local2",
          "local3",
          "local4",
          "local5",
          "local6",
          "local7");
  private static final int SEVERITIES = 8;
  private static final int USER_NOTICE = 13;
  private static final String NIL = "-";
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final Pattern PRI = Pattern.compile("<(\\d{1,3})>");
  private static final Pattern HEADER =
      Pattern.compile("1 (\\S++) (\\S++) (\\S++) (\\S++) (\\S++) ");
  private static final Pattern HOST = Pattern.compile("([\\p{L}\\p{N}_.:%-]{1,255}+)(?<!:) ");
  private static final Pattern TAG =
      Pattern.compile("([^\\s:\\[]{1,255}+)(?:\\[([^\\s\\]]{1,128}+)]:?|:(?= |$)) ?");

  /**
   * A message as a log line.
   *
   * @param understood false if it had no priority, or broke the rules of the RFC that it claimed
   */
  record Parsed(LogLine line, boolean understood) {}

  private final Cursor cursor;
  private final Map<String, String> fields = new HashMap<>();
  private String host;
  private String program = "";
  private @Nullable Instant time;

  private MessageParser(String message, String sender) {
    cursor = new Cursor(message);
    host = sender;
    fields.put("sender", sender);
  }

  /**
   * Reads any text.
   *
   * @param sender the address that stands in for a missing host name
   * @param now gives the zone and the year that RFC 3164 leaves out
   */
  static Parsed parse(String message, String sender, ZonedDateTime now) {
    return new MessageParser(message, sender).parse(now);
  }

  private Parsed parse(ZonedDateTime now) {
    Optional<Integer> stated =
        cursor
            .take(PRI)
            .map(match -> Integer.valueOf(match.group(1)))
            .filter(number -> number < FACILITIES.size() * SEVERITIES);
    boolean understood = stated.isPresent();
    if (!understood) {
      cursor.moveTo(0);
    }
    int pri = stated.orElse(USER_NOTICE);
    fields.put("facility", FACILITIES.get(pri / SEVERITIES));
    Optional<Matcher> header = cursor.take(HEADER);
    if (header.isPresent()) {
      understood &= readRfc5424(header.get(), now);
    } else {
      readRfc3164(now);
    }
    return new Parsed(
        new LogLine(host, program, priority(pri % SEVERITIES), cursor.rest(), fields, time),
        understood);
  }

  private boolean readRfc5424(Matcher header, ZonedDateTime now) {
    time = Timestamps.take(new Cursor(header.group(1)), now).orElse(null);
    if (time == null && !header.group(1).equals(NIL)) {
      cursor.moveTo(header.start());
      return false;
    }
    host = present(header.group(2)).orElse(host);
    program = present(header.group(3)).orElse("");
    present(header.group(4)).ifPresent(id -> fields.put("procid", id));
    present(header.group(5)).ifPresent(id -> fields.put("msgid", id));
    boolean valid = cursor.skip(NIL) || StructuredData.read(cursor, fields);
    cursor.skip(" ");
    cursor.skip(BYTE_ORDER_MARK);
    return valid;
  }

  private void readRfc3164(ZonedDateTime now) {
    time = Timestamps.take(cursor, now).orElse(null);
    if (time != null) {
      cursor.take(HOST).ifPresent(name -> host = name.group(1));
    }
    Optional<Matcher> tag = cursor.take(TAG);
    program = tag.map(match -> match.group(1)).orElse("");
    tag.map(match -> match.group(2)).ifPresent(id -> fields.put("procid", id));
  }

  private static Optional<String> present(String field) {
    return field.equals(NIL) ? Optional.empty() : Optional.of(field);
  }

  private static Priority priority(int severity) {
    return switch (severity) {
      case 0, 1, 2 -> Priority.CRITICAL;
      case 3 -> Priority.MAJOR;
      case 4 -> Priority.WARNING;
      case 5 -> Priority.MINOR;
      case 6 -> Priority.INFORMATIONAL;
      default -> Priority.MAINTENANCE;
    };
  }
}
