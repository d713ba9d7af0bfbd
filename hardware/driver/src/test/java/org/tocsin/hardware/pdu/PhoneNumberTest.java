package org.tocsin.hardware.pdu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhoneNumberTest {
  @ParameterizedTest
  @CsvSource({
    "+447700900123, +44 (0)7700 900-123, true",
    "+447700900123, 07700 900123, true",
    "+447700900123, 00447700900123, true",
    "+447700900123, 011447700900123, true",
    "+447700900123, 447700900123, true",
    "+12025550123, (202) 555-0123, true",
    "+12025550123, 1-202-555-0123, true",
    "+70005550123, 8 000 555 0123, true",
    "+447700900123, +337700900123, false",
    "+447700900123, 00337700900123, false",
    "+447700900123, 07700900124, false",
    "+447700900123, 900123, false",
    "07700900123, 7700900123, false"
  })
  void comparesSpellings(String one, String other, boolean same) {
    PhoneNumber first = PhoneNumber.parse(one).orElseThrow();
    PhoneNumber second = PhoneNumber.parse(other).orElseThrow();
    assertThat(first.sameAs(second)).isEqualTo(same);
    assertThat(second.sameAs(first)).isEqualTo(same);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "+",
        "ops",
        "12",
        "+0123456",
        "44+77",
        "123\rATZ",
        "123\"",
        "+1234567890123456"
      })
  void refusesWhatIsNoNumber(String text) {
    assertThat(PhoneNumber.parse(text)).isEmpty();
  }
}
