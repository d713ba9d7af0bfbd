package org.tocsin.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalDouble;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.api.Value;

/** Times, durations, numbers and names as people write them. */
class NotationsTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-04T09:02:00Z",
        "2026-03-04 10:02",
        "2026/3/4 10:02:00",
        "2026-03-04T11:02:00.000+0200",
        "2026-03-04 09:02:00 UTC",
        "04.03.2026 10:02",
        "4 Mar 2026 10:02",
        "04-Mar-2026 10:02:00",
        "March 4th, 2026 at 10:02 AM",
        "Wed, 04 Mar 2026 09:02:00 GMT",
        "Wed Mar  4 10:02:00 CET 2026",
        "Wed Mar 04 2026 10:02:00 GMT+0100",
        "04/Mar/2026:10:02:00 +0100",
        "2026-03-04 9:02 pm +12",
        "2026-03-04 09:02:00 +0000 UTC",
        "2026-03-04T10:02+01:00[Europe/Paris]",
        "20260304T090200Z",
        "202603041002",
        "1772614920000000",
        "1772614920000000000",
        "1772614920",
        "1772614920000"
      })
  void aMomentHasManySpellings(String text) {
    assertThat(Moments.parse(text, ZoneId.of("Europe/Paris")))
        .contains(Instant.parse("2026-03-04T09:02:00Z"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "04/03/2026",
        "14/03/26",
        "2026-03-04 13:00 PM",
        "2026-03-04 10:02 CST",
        "4 Mur 2026",
        "1.77261E+09",
        "2026-02-30",
        "2026-03-04 25:00",
        "2026-03-04 10:02+99",
        "-1"
      })
  void anAmbiguousOrImpossibleMomentIsRefused(String text) {
    assertThat(Moments.parse(text, ZoneOffset.UTC)).isEmpty();
  }

  @Property(seed = "9", tries = 300)
  void aDurationIsReadBackAsItIsWritten(@ForAll @LongRange(max = 3_000_000_000L) long seconds) {
    assertThat(Durations.parse(Durations.format(Duration.ofSeconds(seconds))))
        .contains(Duration.ofSeconds(seconds));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "5 minutes", "-5", "1.5h", "5m1h", "99999999999", "999999d"})
  void anythingElseIsNoDuration(String text) {
    assertThat(Durations.parse(text)).isEmpty();
  }

  @Property(seed = "11", tries = 500)
  void aNumberLosesNoDigit(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits);
    assertThat(Numbers.parse(Value.of(Numbers.format(number))))
        .isEqualTo(
            Double.isFinite(number) ? OptionalDouble.of(number + 0.0) : OptionalDouble.empty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0x10", "NaN", "Inf", "1e999", "1f", "1 2", "1,2,3", "."})
  void anythingElseIsNoNumber(String text) {
    assertThat(Numbers.parse(Value.of(text))).isEmpty();
  }

  @Test
  void theNearestNameIsSuggested() {
    assertThat(Names.suggestion("treshold", List.of("timeout", "threshold", "fields")))
        .isEqualTo("; did you mean 'threshold'?");
    assertThat(Names.suggestion("x", List.of())).isEmpty();
  }

  /** The store keys its rows by fingerprint, so a released value can never change. */
  @Test
  void aFingerprintIsTheFoldedVersion3UuidOfTheNames() {
    UUID digest = UUID.fromString("2a26ce00-1e1e-3f41-bcca-bb7ea57f50b6");
    assertThat(Names.fingerprint("web", "cpu", "t"))
        .isEqualTo(
            (digest.getMostSignificantBits() ^ digest.getLeastSignificantBits()) & Long.MAX_VALUE);
  }
}
