package org.tocsin.http.routing;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;

/**
 * A query parameter.
 *
 * @param expected what it takes, as the end of "must be ..."
 * @param parser answers empty for a text that is not valid
 */
public record Parameter<T>(
    String name, String expected, boolean repeatable, Function<String, Optional<T>> parser) {

  /** Creates one that takes any text, as it is. */
  public static Parameter<String> text(String name) {
    return new Parameter<>(name, "a text", false, Optional::of);
  }

  public static Parameter<Glob> glob(String name) {
    return new Parameter<>(name, "a pattern", false, text -> Optional.of(Glob.of(text)));
  }

  public static Parameter<Boolean> bool(String name) {
    Map<String, Boolean> words = Map.of("true", true, "false", false);
    return new Parameter<>(
        name, "true or false", false, text -> Optional.ofNullable(words.get(text)));
  }

  /** Creates one that takes a whole number in a range, both ends included. */
  public static Parameter<Long> number(String name, long min, long max) {
    return new Parameter<>(
        name,
        "a whole number from " + min + (max == Long.MAX_VALUE ? " up" : " to " + max),
        false,
        text ->
            Optional.of(text)
                .filter(digits -> digits.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .filter(number -> number >= min && number <= max));
  }

  /** Creates one that takes the name of a constant, in any case. */
  public static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> type) {
    List<E> all = List.of(type.getEnumConstants());
    return new Parameter<>(
        name,
        all.stream().map(Names::of).collect(Collectors.joining(", ", "one of ", "")),
        false,
        text -> all.stream().filter(one -> one.name().equalsIgnoreCase(text)).findAny());
  }

  /** Creates one that takes a time, or a duration that leads back from now. */
  public static Parameter<Moment> past(String name) {
    return moment(name, -1);
  }

  /** Creates one that takes a time, or a duration that leads on from now. */
  public static Parameter<Moment> future(String name) {
    return moment(name, 1);
  }

  /** Returns this parameter as one that may be given several times, or with commas. */
  public Parameter<T> repeated() {
    return new Parameter<>(name, expected, true, parser);
  }

  T parse(String text) {
    if (text.isEmpty()) {
      throw Refusal.invalid("the parameter '" + name + "' is empty");
    }
    return parser
        .apply(text)
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "the parameter '"
                        + name
                        + "' must be "
                        + expected
                        + ", not "
                        + Names.quote(text)));
  }

  private static Parameter<Moment> moment(String name, int direction) {
    return new Parameter<>(
        name,
        "a duration such as 2h, or a time (with + as %2B) such as " + Moments.FORMS,
        false,
        text -> {
          if (Moments.parse(text, ZoneOffset.UTC).isPresent()) {
            return Optional.of((now, zone) -> Moments.parse(text, zone).orElseThrow());
          }
          return Durations.parse(text)
              .map(length -> (now, zone) -> now.plus(length.multipliedBy(direction)));
        });
  }

  /** A time that may depend on the clock or on the server's zone. */
  public interface Moment {
    Instant resolve(Instant now, ZoneId zone);
  }
}
