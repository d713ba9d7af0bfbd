package org.tocsin.input.syslog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.LogLine;
import org.tocsin.listener.Texts;
import org.tocsin.peers.Mangler;

class MessageParserTest {
  private static final ZonedDateTime NOW = ZonedDateTime.parse("2026-03-04T12:00+01:00");
  private static final String FULL =
      "<34>1 2026-03-04T10:00:00.5+02:00 db-1 su 77 ID47 [a@1 x=\"q\\\"\\]\\\\\\n\" x=\"2\"][b]"
          + " \uFEFFcafé\nsecond line";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <38>Mar  4 11:00:00 web-1 sshd[9]: Failed: x | web-1     | sshd   | Failed: x   | true
          <38>Mar 04 11:00:00 sshd[9]: no host         | 192.0.2.1 | sshd   | no host     | true
          <38>Mar  4 11:00:00 kernel: no host          | 192.0.2.1 | kernel | no host     | true
          <38>Mar  4 2026 11:00:00 fe80::1 a/b: year   | fe80::1   | a/b    | year        | true
          <38>2026-03-04T11:00:00Z web-1 app: precise  | web-1     | app    | precise     | true
          <38>Mar  4 11:00:00 web-1 no tag here        | web-1     | ''     | no tag here | true
          <38>http://x is down                  | 192.0.2.1 | ''  | http://x is down      | true
          <38>Feb 31 11:00:00 a                 | 192.0.2.1 | ''  | Feb 31 11:00:00 a     | true
          <38>1 - - - - - -                     | 192.0.2.1 | ''  | ''                    | true
          <38>1 - h app - - [open x="1 text     | h         | app | [open x="1 text       | false
          <38>1 of 3 disks has just failed | 192.0.2.1 | '' | 1 of 3 disks has just failed | false
          <999>too high                         | 192.0.2.1 | ''  | <999>too high         | false
          bare text                             | 192.0.2.1 | ''  | bare text             | false
          """)
  void findsHostProgramAndText(
      String message, String agent, String source, String text, boolean understood) {
    MessageParser.Parsed parsed = MessageParser.parse(message, "192.0.2.1", NOW);

    assertThat(parsed.line())
        .extracting(LogLine::agent, LogLine::source, LogLine::text)
        .containsExactly(agent, source, text);
    assertThat(parsed.understood()).isEqualTo(understood);
  }

  @Test
  void readsEveryPartOfRfc5424() {
    Map<String, String> fields =
        Map.of(
            "sender",
            "s",
            "facility",
            "auth",
            "procid",
            "77",
            "msgid",
            "ID47",
            "a@1.x",
            "q\"]\\\\n,2");
    Instant time = Instant.parse("2026-03-04T08:00:00.5Z");

    assertThat(MessageParser.parse(FULL, "s", NOW).line())
        .isEqualTo(new LogLine("db-1", "su", Priority.CRITICAL, "café\nsecond line", fields, time));
  }

  @ParameterizedTest
  @CsvSource({
    "Dec 31 23:59:59, 2027-01-01T00:00:01+01:00, 2026-12-31T22:59:59Z",
    "Jan  1 00:00:00, 2026-12-31T23:59:59+01:00, 2026-12-31T23:00:00Z"
  })
  void takesTheNearestYear(String stamp, ZonedDateTime now, Instant expected) {
    assertThat(MessageParser.parse("<13>" + stamp + " h a: b", "s", now).line().time())
        .isEqualTo(expected);
  }

  @Test
  void keepsTheHeadersFieldsBesideAFloodOfParameters() {
    String many =
        IntStream.range(0, 5000).mapToObj(i -> " p" + i + "=\"\"").collect(Collectors.joining());

    LogLine line = MessageParser.parse("<13>1 - h a 1 m [x" + many + "] t", "s", NOW).line();

    assertThat(line.fields()).hasSize(StructuredData.MAX_FIELDS).containsKeys("msgid", "facility");
    assertThat(line.text()).isEqualTo("t");
  }

  @Property(seed = "7", tries = 3000)
  void mangledMessagesKeepTheirEnd(@ForAll long seed, @ForAll boolean old) {
    String good = old ? "<38>Mar  4 11:00:00 web-1 sshd[9]: Failed" : FULL;
    String message = Texts.decode(Mangler.mangle(good.getBytes(UTF_8), seed));

    LogLine line = MessageParser.parse(message, "s", NOW).line();

    assertThat(message).endsWith(line.text());
    assertThat(line.agent()).isNotEmpty();
  }
}
