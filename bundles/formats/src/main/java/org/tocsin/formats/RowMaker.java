package org.tocsin.formats;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.text.Names;
import org.tocsin.formats.SampleReader.Content;

/** Numbers the rows of any format, and applies the rules that all formats share. */
final class RowMaker {
  private final SampleReader.Options options;
  private final Timestamps timestamps;
  private long index;

  RowMaker(SampleReader.Options options) {
    this.options = options;
    timestamps = new Timestamps(options.zone(), options.dialect().dates());
  }

  Timestamps timestamps() {
    return timestamps;
  }

  /** Tells whether a row may be an event or a log line, so that all its keys are of use. */
  boolean readsParticulars() {
    return options.content() != Content.SAMPLES;
  }

  boolean readsSamples() {
    return options.content() == Content.SAMPLES || options.content() == Content.MIXED;
  }

  /** Finds a key. Where no row is a sample, {@code value} is a custom field like any other. */
  @Nullable Key key(String name) {
    return Key.named(name).filter(key -> key != Key.VALUE || readsSamples()).orElse(null);
  }

  /**
   * Tells whether a name that resembles an absent key is a mistake. For an event or a log line it
   * is a custom field, unless the row needs its time, as in a replay.
   */
  boolean mindsSlips(Key key, boolean hasText) {
    if (options.content() == Content.MIXED && hasText) {
      return key == Key.AGENT || key == Key.TIMESTAMP;
    }
    return readsSamples() || key == Key.AGENT;
  }

  /** Tells whether every row is bad without this key. */
  boolean needs(Key key, boolean hasText) {
    boolean samples = readsSamples() && !hasText;
    return switch (key) {
      case AGENT -> options.agent() == null && (samples || options.content() == Content.LOGS);
      case MODULE -> options.module() == null && samples;
      case VALUE -> samples;
      case TIMESTAMP -> false;
    };
  }

  Row bad(long line, String reason) {
    return new Row.Bad(index++, line, reason);
  }

  Row of(long line, Map<Key, Value> parts, Particulars particulars) {
    String timestamp = text(parts.get(Key.TIMESTAMP), null);
    Instant time = timestamp == null ? null : timestamps.read(timestamp.strip()).orElse(null);
    if (timestamp != null && time == null) {
      return bad(line, timestamps.complaint(timestamp.strip()));
    }
    Kind kind = kind(parts, particulars);
    return kind == Kind.SAMPLE
        ? sample(line, parts, time)
        : occurrence(line, kind, parts, particulars, time);
  }

  private Kind kind(Map<Key, Value> parts, Particulars particulars) {
    return switch (options.content()) {
      case SAMPLES -> Kind.SAMPLE;
      case EVENTS -> Kind.EVENT;
      case LOGS, PLAIN_LOGS -> Kind.LOG;
      case MIXED ->
          switch (particulars.kind()) {
            case "event" -> Kind.EVENT;
            case "log" -> Kind.LOG;
            default -> likelyKind(parts, particulars);
          };
    };
  }

  private static Kind likelyKind(Map<Key, Value> parts, Particulars particulars) {
    if (parts.containsKey(Key.VALUE) || !particulars.hasText()) {
      return Kind.SAMPLE;
    }
    return parts.containsKey(Key.MODULE) || particulars.hasPartOfEvents() ? Kind.EVENT : Kind.LOG;
  }

  private Row sample(long line, Map<Key, Value> parts, @Nullable Instant time) {
    String agent = name(parts.get(Key.AGENT), options.agent());
    String module = name(parts.get(Key.MODULE), options.module());
    Value value = parts.get(Key.VALUE);
    if (agent == null || module == null) {
      return bad(line, agent == null ? "the agent is missing" : "the module is missing");
    }
    return value == null
        ? bad(line, "the value is missing")
        : new Row.Good(index++, line, new Sample(agent, module, value, time));
  }

  private Row occurrence(
      long line,
      Kind kind,
      Map<Key, Value> parts,
      Particulars particulars,
      @Nullable Instant time) {
    String agent = name(parts.get(Key.AGENT), options.agent());
    String module = requireNonNullElse(name(parts.get(Key.MODULE), null), "");
    Value value = parts.get(Key.VALUE);
    if (value != null) {
      particulars.putField(Names.of(Key.VALUE), value.asText());
    }
    Optional<String> fault = particulars.fault().or(() -> faultOfAgent(agent));
    if (fault.isPresent()) {
      return bad(line, fault.get());
    }
    String said = particulars.kind();
    if (!said.isEmpty() && !said.equals(Names.of(kind))) {
      return bad(
          line,
          "the kind is "
              + Names.quote(said)
              + ", but must be "
              + (readsSamples() ? "event or log" : Names.of(kind)));
    }
    if (kind == Kind.EVENT) {
      return new Row.Reported(
          index++, line, particulars.event(agent, module, options.source(), time));
    }
    return agent == null
        ? bad(line, "the agent is missing")
        : new Row.Reported(
            index++, line, particulars.logLine(agent, module, options.source(), time));
  }

  private static Optional<String> faultOfAgent(@Nullable String agent) {
    return Optional.ofNullable(agent)
        .flatMap(name -> Names.fault(name, Names.MAX_LENGTH))
        .map(fault -> "the agent's name " + fault);
  }

  private static @Nullable String name(@Nullable Value part, @Nullable String otherwise) {
    String text = text(part, otherwise);
    return text == null ? null : Names.composed(text);
  }

  private static @Nullable String text(@Nullable Value part, @Nullable String otherwise) {
    return part == null || part.asText().isBlank() ? otherwise : part.asText();
  }

  private enum Kind {
    SAMPLE,
    EVENT,
    LOG
  }
}
