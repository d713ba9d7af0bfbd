package org.tocsin.formats;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.LogLine;
import org.tocsin.core.text.Names;

/** What a row says beyond the {@link Key}s: the parts of an event or log line, and its fields. */
final class Particulars {
  static final int MAX_TEXT_LENGTH = 65_536;
  static final int MAX_FIELDS = 64;

  private static final String FIELD_PREFIX = "fields.";

  private final Map<Part, String> parts = new EnumMap<>(Part.class);
  private final Map<String, String> fields = new HashMap<>();
  private @Nullable String fault;

  static boolean isText(String name) {
    return Part.named(name) == Part.TEXT;
  }

  /** Takes a key or column. One that has no meaning of its own is a custom field. */
  void put(String name, String text) {
    Part part = Part.named(name);
    if (part == null) {
      putField(name.startsWith(FIELD_PREFIX) ? name.substring(FIELD_PREFIX.length()) : name, text);
    } else if (parts.putIfAbsent(part, text) != null) {
      fault = "the " + Names.of(part) + " is given twice";
    }
  }

  void putField(String name, String text) {
    if (fields.size() < MAX_FIELDS || fields.containsKey(name)) {
      fields.put(name, text);
    } else {
      fault = "there are more than " + MAX_FIELDS + " custom fields";
    }
  }

  boolean hasText() {
    return parts.containsKey(Part.TEXT);
  }

  boolean hasPartOfEvents() {
    return partsOfEvents().findAny().isPresent();
  }

  /** Returns the row's {@code kind} in lower case, or the empty string. */
  String kind() {
    return Key.plain(part(Part.KIND));
  }

  /** Says why no event or log line can be made of these. */
  Optional<String> fault() {
    if (fault != null) {
      return Optional.of(fault);
    }
    if (part(Part.TEXT).isBlank()) {
      return Optional.of("the text is missing");
    }
    if (part(Part.TEXT).length() > MAX_TEXT_LENGTH) {
      return Optional.of("the text is longer than " + MAX_TEXT_LENGTH + " characters");
    }
    if (severity().isEmpty()) {
      return Optional.of(
          "the severity "
              + Names.quote(part(Part.SEVERITY))
              + " is not one of "
              + Arrays.stream(Priority.values()).map(Names::of).collect(joining(", ")));
    }
    return Optional.empty();
  }

  Event event(
      @Nullable String agent, String module, @Nullable String source, @Nullable Instant time) {
    return new Event(
        source(source),
        severity().orElseThrow(),
        part(Part.TEXT),
        agent,
        module,
        part(Part.TYPE),
        part(Part.TAGS),
        part(Part.EXTRA_ID),
        fields,
        time);
  }

  /** Makes a log line. What only events have becomes custom fields. */
  LogLine logLine(String agent, String module, @Nullable String source, @Nullable Instant time) {
    Map<String, String> all = new HashMap<>(fields);
    partsOfEvents().forEach(part -> all.put(Names.of(part), part(part)));
    if (!module.isEmpty()) {
      all.put(Names.of(Key.MODULE), module);
    }
    return new LogLine(agent, source(source), severity().orElseThrow(), part(Part.TEXT), all, time);
  }

  private Stream<Part> partsOfEvents() {
    return Stream.of(Part.TYPE, Part.TAGS, Part.EXTRA_ID).filter(parts::containsKey);
  }

  private String source(@Nullable String otherwise) {
    return part(Part.SOURCE).isBlank() ? requireNonNullElse(otherwise, "") : part(Part.SOURCE);
  }

  /** Takes Tocsin's names, and those that syslog and logging libraries use. */
  private Optional<Priority> severity() {
    String word = parts.containsKey(Part.SEVERITY) ? Key.plain(part(Part.SEVERITY)) : "";
    return switch (word) {
      case "debug", "trace" -> Optional.of(Priority.MAINTENANCE);
      case "", "info" -> Optional.of(Priority.INFORMATIONAL);
      case "notice" -> Optional.of(Priority.MINOR);
      case "warn" -> Optional.of(Priority.WARNING);
      case "err", "error" -> Optional.of(Priority.MAJOR);
      case "crit", "alert", "emerg", "emergency", "fatal" -> Optional.of(Priority.CRITICAL);
      default ->
          Arrays.stream(Priority.values())
              .filter(one -> one.name().equalsIgnoreCase(word))
              .findAny();
    };
  }

  private String part(Part part) {
    return parts.getOrDefault(part, "");
  }

  private enum Part {
    KIND,
    TEXT,
    SOURCE,
    SEVERITY,
    TYPE,
    TAGS,
    EXTRA_ID;

    static @Nullable Part named(String name) {
      return switch (Key.plain(name)) {
        case "kind" -> KIND;
        case "text", "message" -> TEXT;
        case "source" -> SOURCE;
        case "severity" -> SEVERITY;
        case "type" -> TYPE;
        case "tags" -> TAGS;
        case "extra_id" -> EXTRA_ID;
        default -> null;
      };
    }
  }
}
