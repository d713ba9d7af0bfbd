package org.tocsin.command.syslog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.command.syslog.Fixtures.config;
import static org.tocsin.command.syslog.Fixtures.saying;

import java.io.IOException;
import java.time.ZoneId;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.command.Message;

class RecordFormatTest {
  @Test
  void writesRfc5424() throws IOException {
    Message message = saying("one\r\ntwo\u001b").agent("a\"b]\\").build();
    assertThat(format(message, "hostname=mon"))
        .isEqualTo(
            "<26>1 2026-03-04T10:02:00Z mon tocsin - fired [tocsin@32473 id=\""
                + message.id()
                + "\" problem=\"problem-1\" priority=\"critical\" template=\"cpu-high\""
                + " agent=\"a\\\"b\\]\\\\\" module=\"cpu\"] one\ntwo ");
  }

  @Test
  void writesRfc3164InLocalTimeOnOneLine() throws IOException {
    Message message = saying("one\r\ntwo").build();
    assertThat(format(message, "hostname=mon", "format=rfc3164", "facility=local3"))
        .isEqualTo("<154>Mar  4 11:02:00 mon tocsin: one two");
  }

  @ParameterizedTest
  @CsvSource({
    "CRITICAL, 26, 29",
    "MAJOR, 27, 29",
    "WARNING, 28, 29",
    "MINOR, 29, 29",
    "NORMAL, 30, 30",
    "INFORMATIONAL, 30, 30",
    "MAINTENANCE, 30, 30"
  })
  void takesTheSeverityFromThePriority(Priority priority, int fired, int recovered)
      throws IOException {
    assertThat(format(saying("x").priority(priority).build())).startsWith("<" + fired + ">");
    assertThat(format(saying("x").priority(priority).recovered().build()))
        .startsWith("<" + recovered + ">");
  }

  @Test
  void fallsBackOnTheSummary() throws IOException {
    Message message = saying("").build();
    assertThat(format(message)).endsWith("] " + message.summary());
  }

  @Test
  void leavesOutNamesThatWouldCrowdOutTheText() throws IOException {
    assertThat(format(saying("text").agent("a".repeat(3000)).build()))
        .endsWith("priority=\"critical\"] text");
  }

  @Property(seed = "4", tries = 200)
  void letsNoValueForgeASecondRecord(@ForAll String value) throws IOException {
    Message message =
        saying("_data_.").agent("a\n" + value).value(Value.of(value + "\n<0>")).build();
    assertThat(format(message, "transport=tcp", "framing=newline"))
        .doesNotContain("\n", "\r", "\0");
  }

  private static String format(Message message, String... lines) throws IOException {
    return new RecordFormat(SyslogSettings.of(config(lines)), ZoneId.of("Europe/Paris"))
        .format(message);
  }
}
