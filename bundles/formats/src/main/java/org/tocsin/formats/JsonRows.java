package org.tocsin.formats;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.text.Names;

/** Reads any sequence of objects and arrays of objects, which covers JSON and JSON Lines. */
final class JsonRows implements RowSource {
  private static final int MAX_UNKNOWN_KEYS_CHECKED = 100;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(SampleReader.MAX_NESTING)
                  .maxStringLength(SampleReader.MAX_TEXT_LENGTH)
                  .maxNameLength(1_000)
                  .build())
          .build();

  /** The parts of Jackson's messages that speak to a programmer. */
  private static final Pattern JARGON =
      Pattern.compile(
          ", from `[^`]*`|: enable `.*| \\(not recognized as one.*| \\([^(]*\\[Source.*",
          Pattern.DOTALL);

  private final JsonParser parser;
  private final RowMaker rows;

  JsonRows(Reader text, RowMaker rows) throws IOException {
    parser = FACTORY.createParser(text);
    this.rows = rows;
  }

  @Override
  public Optional<Row> next() throws IOException {
    try {
      return read();
    } catch (JsonEOFException e) {
      throw broken(parser.currentLocation(), "the JSON ends too early");
    } catch (JsonProcessingException e) {
      throw broken(
          requireNonNullElse(e.getLocation(), parser.currentLocation()),
          JARGON.matcher(e.getOriginalMessage()).replaceAll("").replaceAll("\\p{Cc}", " "));
    }
  }

  private Optional<Row> read() throws IOException {
    while (true) {
      boolean outermost = parser.getParsingContext().inRoot();
      JsonToken token = parser.nextToken();
      if (token == null) {
        return Optional.empty();
      }
      if (token == JsonToken.END_ARRAY || (outermost && token == JsonToken.START_ARRAY)) {
        continue;
      }
      JsonLocation start = parser.currentTokenLocation();
      if (token == JsonToken.START_OBJECT) {
        return Optional.of(object(start.getLineNr()));
      }
      if (outermost) {
        throw broken(start, "expected an object or an array of objects");
      }
      parser.skipChildren();
      return Optional.of(rows.bad(start.getLineNr(), "a row must be an object"));
    }
  }

  private Row object(long line) throws IOException {
    Map<Key, Value> parts = new EnumMap<>(Key.class);
    Set<Key> absent = EnumSet.allOf(Key.class);
    List<String> unknown = new ArrayList<>();
    Particulars particulars = new Particulars();
    String fault = null;
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      Key key = rows.key(name);
      parser.nextToken();
      if (key != null) {
        String wrong = absent.remove(key) ? take(key, parts) : "is given twice";
        fault = fault == null && wrong != null ? "the " + Names.of(key) + " " + wrong : fault;
      } else {
        if (unknown.size() < MAX_UNKNOWN_KEYS_CHECKED) {
          unknown.add(name);
        }
        if (rows.readsParticulars()) {
          flatten(name, particulars);
        }
      }
      parser.skipChildren();
    }
    for (Key key : absent) {
      if (fault == null && !unknown.isEmpty() && rows.mindsSlips(key, particulars.hasText())) {
        fault =
            key.misspeltAmong(unknown).map(name -> "the key " + key.suggestFor(name)).orElse(null);
      }
    }
    return fault == null ? rows.of(line, parts, particulars) : rows.bad(line, fault);
  }

  /**
   * Keeps the current value as text: an object's members under dotted names, a list with commas.
   */
  private void flatten(String name, Particulars particulars) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String member = name + "." + parser.currentName();
        parser.nextToken();
        flatten(member, particulars);
      }
    } else if (token == JsonToken.START_ARRAY) {
      particulars.put(name, joinedList());
    } else if (token != JsonToken.VALUE_NULL) {
      particulars.put(name, parser.getText());
    }
  }

  private String joinedList() throws IOException {
    StringJoiner items = new StringJoiner(",");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.currentToken().isScalarValue() && items.length() <= Particulars.MAX_TEXT_LENGTH) {
        items.add(parser.getText());
      }
      parser.skipChildren();
    }
    return items.toString();
  }

  /** Keeps the current token as a part, or says what is wrong with it. */
  private @Nullable String take(Key key, Map<Key, Value> parts) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.VALUE_NULL) {
      return key == Key.VALUE ? "is null" : null;
    }
    if (token.isStructStart() || (token.isBoolean() && key != Key.VALUE)) {
      return "must be a number or a string";
    }
    if (token.isBoolean()) {
      parts.put(key, Value.of(parser.getBooleanValue() ? 1 : 0));
    } else if (token == JsonToken.VALUE_STRING
        || key == Key.AGENT
        || key == Key.MODULE
        || (key == Key.TIMESTAMP && token == JsonToken.VALUE_NUMBER_INT)) {
      parts.put(key, Value.of(parser.getText()));
    } else if (Double.isFinite(parser.getDoubleValue())) {
      parts.put(key, Value.of(parser.getDoubleValue()));
    } else {
      return "is not a finite number";
    }
    return null;
  }

  private static SyntaxException broken(JsonLocation at, String reason) {
    return new SyntaxException(Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()), reason);
  }
}
