package org.tocsin.server.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResignationTest {
  @ParameterizedTest
  @CsvSource({
    "0 10 20 29, false",
    "0 10 20 30, true",
    "0 10 21 31 41, false",
    "0 10 20 30 3600, false",
    "100 110 120 0 10, false"
  })
  void itIsDueAfterHalfAMinuteOfFailuresWithoutRelief(String failingAtSeconds, boolean due) {
    Resignation resignation = new Resignation();

    assertThat(
            Stream.of(failingAtSeconds.split(" "))
                .map(second -> resignation.isDue("it fails", Long.parseLong(second) * 1000))
                .toList())
        .last()
        .isEqualTo(due);
  }
}
