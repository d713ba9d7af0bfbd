package org.tocsin.config.read;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.tocsin.api.Value;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Node;
import org.tocsin.core.text.DateOrder;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;
import org.tocsin.core.text.Regex;

/** The value under a key. Each method reads it as one type, or throws a {@link Mistake}. */
public record Setting(String key, Node node) {
  private static final int MAX_TEXT = 65_536;
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
  private static final Pattern TIME = Pattern.compile("(\\d\\d?):(\\d\\d)(?::(\\d\\d))?");

  public Mistake mistake(String cause) {
    return node.mistake(key + ": " + cause);
  }

  public boolean isScalar() {
    return node instanceof Node.Scalar;
  }

  public String text() {
    if (!(node instanceof Node.Scalar scalar)) {
      throw mistake("expected a single value; a text that starts with [ or { needs quotes");
    }
    if (scalar.text().length() > MAX_TEXT) {
      throw mistake("the text is longer than " + MAX_TEXT + " characters");
    }
    return scalar.isNull() ? "" : scalar.text();
  }

  public String name() {
    return name(Names.MAX_LENGTH);
  }

  public String name(int maxLength) {
    Optional<String> fault = Names.fault(text(), maxLength);
    if (fault.isPresent()) {
      throw mistake("the name " + fault.get());
    }
    return Names.composed(text());
  }

  public Glob glob() {
    return Glob.of(name(Names.MAX_MODULE_LENGTH));
  }

  public boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw wrong("true or false");
    };
  }

  public double number() {
    if (GROUPED.matcher(text()).matches()) {
      throw mistake(
          Names.quote(text()) + " is ambiguous; write decimals with a point, and thousands bare");
    }
    return Numbers.parse(Value.of(text())).orElseThrow(() -> wrong("a number"));
  }

  public int integer(int min, int max) {
    OptionalDouble number =
        text().contains(",") ? OptionalDouble.empty() : Numbers.parse(Value.of(text()));
    if (number.isEmpty()
        || number.getAsDouble() % 1 != 0
        || number.getAsDouble() < min
        || number.getAsDouble() > max) {
      throw wrong("a whole number from " + min + " to " + max);
    }
    return (int) number.getAsDouble();
  }

  public int count() {
    return integer(0, 1_000_000_000);
  }

  public Duration duration() {
    return Durations.parse(text())
        .orElseThrow(() -> wrong("a duration such as 90, 90s, 5m, 2h or 1d"));
  }

  public Duration positiveDuration() {
    if (duration().isZero()) {
      throw wrong("a duration of at least 1s");
    }
    return duration();
  }

  /** Reads a time of day, in which 24:00 is midnight. */
  public LocalTime time() {
    Matcher parts = TIME.matcher(text().replaceFirst("^24(?=(:00)+$)", "00"));
    try {
      if (parts.matches()) {
        return LocalTime.of(
            Integer.parseInt(parts.group(1)),
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(requireNonNullElse(parts.group(3), "0")));
      }
    } catch (DateTimeException e) {
      throw wrong("a time of day from 00:00 to 24:00");
    }
    throw wrong("a time of day such as 09:00 or 18:30:15");
  }

  public Instant instant(ZoneId zone) {
    return Moments.parse(text(), zone)
        .orElseThrow(() -> wrongDate("a date and time such as " + Moments.FORMS));
  }

  /** Returns the complaint about a date that cannot be read. */
  Mistake wrongDate(String expected) {
    return DateOrder.bearsOn(text()) && DateOrder.shownBy(text()).isEmpty()
        ? mistake(
            Names.quote(text())
                + " is ambiguous, as day or month could come first; write "
                + expected)
        : wrong(expected);
  }

  public Regex regex(Function<String, Regex> compile) {
    try {
      return compile.apply(text());
    } catch (PatternSyntaxException e) {
      throw mistake(
          Names.quote(text())
              + " is not a regular expression: "
              + e.getDescription()
              + " near character "
              + (e.getIndex() + 1));
    }
  }

  /** Reads one of some words, whatever its case. */
  public String oneOf(Collection<String> words) {
    String word = text().toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw mistake(
          Names.quote(text())
              + " is not one of "
              + String.join(", ", words)
              + Names.suggestion(word, words));
    }
    return word;
  }

  public <E extends Enum<E>> E oneOf(Class<E> type) {
    List<String> words = EnumSet.allOf(type).stream().map(Names::of).toList();
    return Enum.valueOf(type, oneOf(words).toUpperCase(Locale.ROOT));
  }

  /** Reads a list. Anything else counts as a list of one. */
  public List<Setting> items() {
    List<Node> nodes = node instanceof Node.Sequence list ? list.items() : List.of(node);
    return nodes.stream().map(item -> new Setting(key, item)).toList();
  }

  /** Reads a map whose keys are the operator's to choose. */
  public List<Setting> entries() {
    return mapping().pairs().stream()
        .map(pair -> new Setting(pair.key().text(), pair.value()))
        .toList();
  }

  /** Reads a map that may have these keys, which are separated by blanks. */
  public Section section(String keys) {
    return new Section(key, mapping(), keys);
  }

  private Node.Mapping mapping() {
    if (!(node instanceof Node.Mapping map)) {
      throw mistake("expected a map of keys and values");
    }
    return map;
  }

  private Mistake wrong(String expected) {
    return mistake(Names.quote(text()) + " is not " + expected);
  }
}
