package org.tocsin.command.ssh;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TargetTest {
  @ParameterizedTest
  @CsvSource({"web-1, ops@web-1:22", "me@corp@[::1]:2222, me@corp@[::1]:2222", "a@b, a@b:22"})
  void fillsInTheDefaults(String text, String whole) {
    assertThat(Target.parse(text, "ops")).map(Target::toString).contains(whole);
  }

  @ParameterizedTest
  @ValueSource(strings = {"web-1", "@web-1", "a@", "a b@web-1", "a@-oProxyCommand=x", "a:b@web-1"})
  void refusesAnythingElse(String text) {
    assertThat(Target.parse(text, "")).isEmpty();
  }
}
