package org.tocsin.command.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.hc.core5.http.message.BasicHttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryAfterTest {
  private static final Instant NOW = Instant.parse("2026-03-04T10:00:00Z");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "90|90",
        "Wed, 04 Mar 2026 10:05:00 GMT|300",
        "Wed, 04 Mar 2026 09:00:00 GMT|0",
        "99999999999999999999999|3600",
        "-5|0",
        "soon|0"
      })
  void readsSecondsAndDates(String header, long seconds) {
    assertThat(RetryAfter.parse(header, NOW)).hasSeconds(seconds);
  }

  @Test
  void measuresADateByTheServersClock() {
    BasicHttpResponse head = new BasicHttpResponse(503);
    head.setHeader("Date", "Thu, 01 Jan 1970 00:00:00 GMT");
    head.setHeader("Retry-After", "Thu, 01 Jan 1970 00:00:42 GMT");

    assertThat(RetryAfter.of(new Answer(head, ""))).hasSeconds(42);
  }

  @Property(seed = "1", tries = 200)
  void anyHeaderGivesABoundedPause(@ForAll String header) {
    assertThat(RetryAfter.parse(header, NOW)).isBetween(Duration.ZERO, RetryAfter.MAX);
  }
}
