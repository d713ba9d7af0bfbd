package org.tocsin.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
  private static final List<String> PIECES =
      List.of(
          "a", "a", "k", "ak", "Ka", "s", "i", "é", " ", "|", "|", "(a|k)", "(?:ka|)", "(", ")",
          "(?<n>", "(?i)", "(?x)", "(?=", "(?<!a)", ".*", "\\w+", "[a|]*?", "?", "*", "+", "{0}",
          "{2}", "^", "$", ".", "\\b", "\\.", "\\|", "\\d", "[a|]", "[](]", "[", "]", "\\Q", "\\E",
          "#");
  private static final List<String> LETTERS =
      List.of(
          "a", "a", "A", "k", "K", "\u212A", "s", "\u017F", "\u0130", "\u0131", "É", " ", ".", "|",
          "]", "1", "\n");

  @Property(seed = "7", tries = 20_000)
  void answersAsTheJdkDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String pattern = some(PIECES, 6, random);
    Assume.that(isValid(pattern));
    Regex exact = Regex.caseSensitive(pattern);
    Regex loose = Regex.ignoringCase(pattern);
    Pattern exactly = Pattern.compile(pattern);
    Pattern loosely = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    for (int texts = 0; texts < 10; texts++) {
      String text = some(LETTERS, 8, random);
      assertThat(List.of(exact.isFoundIn(text), loose.isFoundIn(text), loose.matchesAllOf(text)))
          .as("/%s/ on '%s'", pattern, text)
          .isEqualTo(
              List.of(
                  exactly.matcher(text).find(),
                  loosely.matcher(text).find(),
                  loosely.matcher(text).matches()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Failed password",
        "[A-Z]\\w+Exception",
        "(?<!no )errors?",
        "(?i)^\\b(?:error|fatal)\\b.*",
        "I/O\\.? x|oom-(a|b)"
      })
  void rulesOutATextThatLacksEveryOpening(String pattern) {
    assertThat(new Openings(pattern).ruleOut("Accepted password for root")).isTrue();
  }

  @Test
  void cutsOffARunawayEvenIfALaterLiteralIsMissing() {
    assertThatThrownBy(() -> Regex.ignoringCase("(.*a){20}missing").isFoundIn("a".repeat(60)))
        .isInstanceOf(Regex.RunawayException.class);
  }

  @Test
  void skipsASearchAfterARunOnlyWhereItCouldNotRunAway() {
    String pattern = ".*" + "a".repeat(15) + "b";
    String longest = "a".repeat(300);
    assertThat(new Openings(pattern).ruleOut(longest)).isTrue();
    // The empty group hides the opening, so this search is made.
    assertThat(Regex.ignoringCase("()" + pattern).isFoundIn(longest)).isFalse();
    assertThatThrownBy(() -> Regex.ignoringCase(pattern).isFoundIn(longest + longest))
        .isInstanceOf(Regex.RunawayException.class);
  }

  private static boolean isValid(String pattern) {
    try {
      return Pattern.compile(pattern).pattern().equals(pattern);
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  private static String some(List<String> pieces, int most, Random random) {
    return random
        .ints(random.nextInt(most + 1), 0, pieces.size())
        .mapToObj(pieces::get)
        .collect(Collectors.joining());
  }
}
