package org.tocsin.command.syslog;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tocsin.api.command.Message;
import org.tocsin.command.support.Utf8;

/** Writes a message as a syslog record, before any framing or cutting. */
final class RecordFormat {
  private static final int CRIT = 2;
  private static final int ERR = 3;
  private static final int WARNING = 4;
  private static final int NOTICE = 5;
  private static final int INFO = 6;

  private static final DateTimeFormatter BSD_TIME =
      DateTimeFormatter.ofPattern("MMM ppd HH:mm:ss", Locale.US);
  private static final Pattern CONTROL = Pattern.compile("\\R|\\p{Cc}");
  private static final Pattern CONTROL_WITHIN_LINE = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");
  private static final Pattern NEEDS_BACKSLASH = Pattern.compile("[\"\\\\\\]]");

  private final SyslogSettings settings;
  private final ZoneId zone;

  /** The zone is for RFC 3164, whose time stamps are local time and do not say so. */
  RecordFormat(SyslogSettings settings, ZoneId zone) {
    this.settings = settings;
    this.zone = zone;
  }

  String format(Message message) {
    String pri = "<" + settings.facility().pri(severity(message)) + ">";
    String header =
        switch (settings.format()) {
          case RFC5424 -> structuredHeader(message);
          case RFC3164 -> bsdHeader(message);
        };
    return pri + header + " " + text(message);
  }

  private String structuredHeader(Message message) {
    return String.join(
        " ",
        "1",
        message.time().truncatedTo(ChronoUnit.MILLIS).toString(),
        hostname(),
        settings.appName(),
        "-",
        lowerCase(message.kind()),
        structuredData(message));
  }

  private String bsdHeader(Message message) {
    String time = BSD_TIME.format(message.time().atZone(zone));
    return time + " " + hostname() + " " + settings.appName() + ":";
  }

  private String structuredData(Message message) {
    String ids =
        "[tocsin@"
            + settings.enterpriseNumber()
            + parameter("id", message.id())
            + parameter("problem", message.problem())
            + parameter("priority", lowerCase(message.priority()));
    String names =
        parameter("template", message.template())
            + parameter("agent", message.agent())
            + message.module().map(module -> parameter("module", module)).orElse("");
    // Names have no bound. Cutting a record must reach only its text, and leave some of that.
    boolean fits = Utf8.length(ids + names) <= settings.maxLength() / 2;
    return ids + (fits ? names : "") + "]";
  }

  private String text(Message message) {
    String field = message.field("message");
    String text = (field.isBlank() ? message.summary() : field).strip();
    return settings.carriesLineBreaks()
        ? CONTROL_WITHIN_LINE.matcher(text.replace("\r\n", "\n")).replaceAll(" ")
        : oneLine(text);
  }

  private String hostname() {
    return settings.hostname().isEmpty() ? ThisHost.NAME : settings.hostname();
  }

  private static int severity(Message message) {
    int firing =
        switch (message.priority()) {
          case CRITICAL -> CRIT;
          case MAJOR -> ERR;
          case WARNING -> WARNING;
          case MINOR -> NOTICE;
          case NORMAL, INFORMATIONAL, MAINTENANCE -> INFO;
        };
    return message.kind() == Message.Kind.RECOVERED ? Math.max(firing, NOTICE) : firing;
  }

  private static String parameter(String name, String value) {
    return " " + name + "=\"" + NEEDS_BACKSLASH.matcher(oneLine(value)).replaceAll("\\\\$0") + '"';
  }

  private static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Looked up once, on first use, since the look-up may wait for DNS. */
  private static final class ThisHost {
    static final String NAME = lookUp();

    private static String lookUp() {
      try {
        return InetAddress.getLocalHost().getHostName();
      } catch (UnknownHostException unresolvable) {
        return "localhost";
      }
    }
  }
}
