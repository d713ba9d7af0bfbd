package org.tocsin.core.text;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A name pattern: {@code *} is any run of characters, {@code ?} is one, a backslash escapes. */
public final class Glob {
  private static final int ANY_RUN = -1;
  private static final int ANY_ONE = -2;

  public static final Glob ALL = of("*");

  private final String spelling;
  private final int[] tokens;
  private final @Nullable String exact;

  private Glob(String spelling, int[] tokens) {
    this.spelling = spelling;
    this.tokens = tokens;
    exact =
        Arrays.stream(tokens).allMatch(t -> t >= 0) ? new String(tokens, 0, tokens.length) : null;
  }

  public static Glob of(String spelling) {
    int[] points = spelling.codePoints().toArray();
    IntStream.Builder tokens = IntStream.builder();
    int at = 0;
    while (at < points.length) {
      int point = points[at++];
      if (point == '\\' && at < points.length) {
        tokens.add(points[at++]);
      } else {
        tokens.add(point == '*' ? ANY_RUN : point == '?' ? ANY_ONE : point);
      }
    }
    return new Glob(spelling, tokens.build().toArray());
  }

  /** Returns the pattern that matches this name and no other. */
  public static Glob exactly(String name) {
    return of(name.replaceAll("[*?\\\\]", "\\\\$0"));
  }

  /** Returns the one name that matches, if the pattern has no wildcard. */
  public Optional<String> exactName() {
    return Optional.ofNullable(exact);
  }

  /** Tests a name, in time proportional to the product of the two lengths at worst. */
  public boolean matches(String name) {
    if (exact != null) {
      return exact.equals(name);
    }
    int token = 0;
    int at = 0;
    int lastRun = -1;
    int resumeAt = 0;
    while (at < name.length()) {
      int point = name.codePointAt(at);
      if (token < tokens.length && tokens[token] == ANY_RUN) {
        lastRun = token++;
        resumeAt = at;
      } else if (token < tokens.length && (tokens[token] == point || tokens[token] == ANY_ONE)) {
        token++;
        at += Character.charCount(point);
      } else if (lastRun >= 0) {
        token = lastRun + 1;
        resumeAt = name.offsetByCodePoints(resumeAt, 1);
        at = resumeAt;
      } else {
        return false;
      }
    }
    while (token < tokens.length && tokens[token] == ANY_RUN) {
      token++;
    }
    return token == tokens.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Glob glob && spelling.equals(glob.spelling);
  }

  @Override
  public int hashCode() {
    return spelling.hashCode();
  }

  @Override
  public String toString() {
    return spelling;
  }
}
