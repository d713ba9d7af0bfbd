package org.tocsin.input.pandora;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.core.text.Names;
import org.tocsin.listener.Texts;

/** Reads the {@code log_module} and {@code events} elements of a file. */
final class OccurrenceReader {
  static final int MAX_LOG_LINES = 100_000;

  private static final int MAX_EVENT = 256 << 10;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final String agent;
  private final @Nullable Instant time;
  private final Remarks remarks;
  private final List<Occurrence> found = new ArrayList<>();

  OccurrenceReader(String agent, @Nullable Instant time, Remarks remarks) {
    this.agent = agent;
    this.time = time;
    this.remarks = remarks;
  }

  List<Occurrence> read(Element root) throws BadFileException {
    for (Element log : root.all("log_module")) {
      readLog(log);
    }
    for (Element event : root.within("events", "event")) {
      readEvent(event.text());
    }
    return found;
  }

  private void readLog(Element log) throws BadFileException {
    String source = log.setting("source");
    boolean encoded = log.setting("encoding").equalsIgnoreCase("base64");
    List<String> chunks = new ArrayList<>();
    log.all("data").forEach(data -> chunks.add(unquoted(data.text())));
    log.within("datalist", "data").forEach(data -> chunks.add(data.raw("value")));
    for (String chunk : chunks) {
      (encoded ? decoded("log_module " + Names.quote(source), chunk) : chunk)
          .lines()
          .filter(line -> !line.isBlank())
          .limit(MAX_LOG_LINES + 1L - found.size())
          .map(line -> new LogLine(agent, source, Priority.INFORMATIONAL, line, Map.of(), time))
          .forEach(found::add);
      if (found.size() > MAX_LOG_LINES) {
        throw new BadFileException("there are over " + MAX_LOG_LINES + " log lines");
      }
    }
  }

  private void readEvent(String base64) {
    try {
      JsonNode event = JSON.readTree(decoded("event", Texts.cut(base64, MAX_EVENT)));
      String text = event.path("data").asText("");
      if (text.isEmpty()) {
        remarks.add("event: it has no data");
        return;
      }
      Priority severity = severity(event.path("severity").asInt(0));
      found.add(new Event("pandora", severity, text, agent, "", "system", "", "", Map.of(), time));
    } catch (IOException e) {
      remarks.add("event: it is not JSON, or is over " + MAX_EVENT + " characters");
    }
  }

  private String decoded(String place, String base64) {
    try {
      return Texts.decode(Base64.getDecoder().decode(base64.replaceAll("\\s", "")));
    } catch (IllegalArgumentException e) {
      remarks.add(place + ": it is not Base64");
      return "";
    }
  }

  private static Priority severity(int code) {
    return Arrays.stream(Priority.values())
        .filter(priority -> priority.code() == code)
        .findFirst()
        .orElse(Priority.INFORMATIONAL);
  }

  /** Some of the agent's plugins put one pair of quotes around all their lines. */
  private static String unquoted(String text) {
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1) : text;
  }
}
