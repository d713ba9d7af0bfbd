package org.tocsin.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class GlobTest {

  @Property(seed = "5", tries = 2_000)
  void agreesWithARegularExpression(
      @ForAll("patterns") String pattern, @ForAll("names") String name) {
    assertThat(Glob.of(pattern).matches(name))
        .isEqualTo(name.matches(pattern.replace("?", ".").replace("*", ".*")));
  }

  @Property(seed = "5", tries = 300)
  void anExactNameMatchesItself(@ForAll("awkward") String name) {
    assertThat(Glob.exactly(name).exactName()).contains(name);
    assertThat(Glob.of(Glob.exactly(name) + "*").matches(name + "x")).isTrue();
  }

  @Test
  void aQuestionMarkIsAWholeCharacter() {
    assertThat(Glob.of("a?c").matches("a🔔c")).isTrue();
  }

  @Provide
  Arbitrary<String> patterns() {
    return Arbitraries.strings().withChars("ab*?").ofMaxLength(6);
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.strings().withChars("ab").ofMaxLength(7);
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.strings().withChars("a*?\\$").ofMaxLength(6);
  }
}
