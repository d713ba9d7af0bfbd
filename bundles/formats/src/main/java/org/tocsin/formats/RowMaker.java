package org.tocsin.formats;

import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;

/** Numbers the rows of any format, and applies the rules that all formats share. */
final class RowMaker {
  /** As Unix time these would be decades off: 20260304, 20260304100200, a spreadsheet's 46085.4. */
  private static final Pattern DISGUISED_DATE =
      Pattern.compile("20\\d\\d[01]\\d[0-3]\\d(\\d{4}|\\d{6})?|4\\d{4}(\\.\\d+)?");

  private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d.*");

  private final SampleReader.Options options;
  private long index;

  RowMaker(SampleReader.Options options) {
    this.options = options;
  }

  /** Tells whether a row is bad without this key. */
  boolean needs(Key key) {
    return switch (key) {
      case AGENT -> options.agent() == null;
      case MODULE -> options.module() == null;
      case VALUE -> true;
      case TIMESTAMP -> false;
    };
  }

  Row bad(long line, String reason) {
    return new Row.Bad(index++, line, reason);
  }

  Row of(long line, Map<Key, Value> parts) {
    String agent = text(parts.get(Key.AGENT), options.agent());
    String module = text(parts.get(Key.MODULE), options.module());
    Value value = parts.get(Key.VALUE);
    if (agent == null || module == null) {
      return bad(line, agent == null ? "the agent is missing" : "the module is missing");
    }
    if (value == null) {
      return bad(line, "the value is missing");
    }
    String timestamp = text(parts.get(Key.TIMESTAMP), null);
    Instant time = timestamp == null ? null : instant(timestamp.strip());
    if (timestamp != null && time == null) {
      return bad(line, complaint(timestamp.strip()));
    }
    return new Row.Good(index++, line, new Sample(agent, module, value, time));
  }

  private @Nullable Instant instant(String timestamp) {
    return DISGUISED_DATE.matcher(timestamp).matches()
        ? null
        : Moments.parse(timestamp, options.zone()).orElse(null);
  }

  private static String complaint(String timestamp) {
    String fault = "is not a time";
    if (YEAR_LAST.matcher(timestamp).matches()) {
      fault = "is ambiguous without a four-digit year in front";
    } else if (DISGUISED_DATE.matcher(timestamp).matches()) {
      fault = "is ambiguous: it looks more like a date than like Unix time";
    }
    return "the timestamp " + Names.quote(timestamp) + " " + fault + "; write " + Moments.FORMS;
  }

  private static @Nullable String text(@Nullable Value part, @Nullable String otherwise) {
    return part == null || part.asText().isBlank() ? otherwise : part.asText();
  }
}
