package org.tocsin.access.token;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.tocsin.api.intake.UnavailableException;

class AdminTokenTest {
  private static final String LONG = "twenty-characters-ok";

  private long now = -1;

  @Test
  void aShortOneAllowsTwentyGuessesAndThenOneInThreeSeconds() throws UnavailableException {
    AdminToken token = new AdminToken("sesame", () -> now);
    guess(token, 20);

    assertThatThrownBy(() -> token.matches("another")).isInstanceOf(UnavailableException.class);
    assertThatThrownBy(() -> token.matches("sesame")).isInstanceOf(UnavailableException.class);
    assertThat(token.matches("tocsin_" + LONG)).as("left for the named tokens").isFalse();

    now += Duration.ofSeconds(3).toNanos();
    assertThat(token.matches("sesame")).isTrue();
    assertThat(token.matches("another")).isFalse();
    assertThatThrownBy(() -> token.matches("one more")).isInstanceOf(UnavailableException.class);
  }

  @Test
  void aClientThatRepeatsAWrongTokenShutsNobodyOut() throws UnavailableException {
    AdminToken token = new AdminToken("sesame", () -> now);
    for (int attempt = 0; attempt < 100; attempt++) {
      assertThat(token.matches("outdated")).isFalse();
    }

    assertThat(token.matches("sesame")).isTrue();
  }

  @Test
  void aLongOneIsNeverRefused() throws UnavailableException {
    AdminToken token = new AdminToken(LONG, () -> now);
    guess(token, 100);

    assertThat(token.matches(LONG)).isTrue();
  }

  private static void guess(AdminToken token, int times) throws UnavailableException {
    for (int guess = 0; guess < times; guess++) {
      assertThat(token.matches("guess " + guess)).isFalse();
    }
  }
}
