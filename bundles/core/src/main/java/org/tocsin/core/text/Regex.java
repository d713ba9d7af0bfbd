package org.tocsin.core.text;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Perl-style regular expression whose search is cut off when it runs away. The budget counts
 * characters read, not time, so the same input gives the same answer on every machine.
 */
public final class Regex {
  private static final long BASE_BUDGET = 1_000_000;
  private static final long BUDGET_PER_CHARACTER = 200;

  private final Pattern pattern;
  private final Openings openings;

  private Regex(Pattern pattern) {
    this.pattern = pattern;
    openings = new Openings(pattern.pattern());
  }

  /** Compiles a pattern, or throws {@link PatternSyntaxException}. */
  public static Regex caseSensitive(String pattern) {
    return new Regex(Pattern.compile(pattern));
  }

  /** Compiles a pattern, or throws {@link PatternSyntaxException}. */
  public static Regex ignoringCase(String pattern) {
    return new Regex(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
  }

  /**
   * Tells whether the pattern occurs anywhere in a text.
   *
   * @throws RunawayException if the search exceeds its budget
   */
  public boolean isFoundIn(String text) {
    return search(text, Matcher::find);
  }

  /** Tells whether the pattern matches a whole text, or throws {@link RunawayException}. */
  public boolean matchesAllOf(String text) {
    return search(text, Matcher::matches);
  }

  private boolean search(String text, Predicate<Matcher> how) {
    if (openings.ruleOut(text)) {
      return false;
    }
    try {
      return how.test(pattern.matcher(new Metered(text)));
    } catch (StackOverflowError tooDeep) {
      throw new RunawayException(this);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Regex regex
        && toString().equals(regex.toString())
        && pattern.flags() == regex.pattern.flags();
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return pattern.pattern();
  }

  /** A search was abandoned, so neither answer is known. */
  public static final class RunawayException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunawayException(Regex regex) {
      super(
          "the regular expression /" + regex + "/ backtracks too much and was cut off",
          null,
          false,
          false);
    }
  }

  private final class Metered implements CharSequence {
    private final String text;
    private long budget;

    Metered(String text) {
      this.text = text;
      budget = BASE_BUDGET + BUDGET_PER_CHARACTER * text.length();
    }

    @Override
    public char charAt(int index) {
      if (--budget < 0) {
        throw new RunawayException(Regex.this);
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
