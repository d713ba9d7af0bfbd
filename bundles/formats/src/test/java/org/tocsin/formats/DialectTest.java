package org.tocsin.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.text.DateOrder;
import org.tocsin.formats.Dialect.DecimalMark;
import org.tocsin.formats.SampleReader.Content;

/** What could be read in two ways is settled by the input or an option, or else is reported. */
class DialectTest {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");

  private final List<Guess> guesses = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          , |       | 1.234~20.5             | 1.234~20.5             | 0
          ; |       | 1,234~20,5             | 1,234~20,5             | 0
          ; |       | 1,234~20               | 1,234~20               | 0
          , |       | 1,234.5~−3             | 1234.5~-3              | 0
          ; |       | 1.234,5~1\u202f234,5   | 1234,5~1234,5          | 0
          , |       | 1,500~20~20.5          | 1500~20~20.5           | 1
          ; |       | 1.500~20~20,5          | 1500~20~20,5           | 1
          , |       | 1,500~20               | 1,500~20               | 1
          , |       | 1,234,567              | 1234567                | 1
          , | POINT | 1,500~1.500            | 1500~1.500             | 0
          , | COMMA | 1,500~1.500            | 1,500~1500             | 0
          ; | COMMA | 192.168.100.200~20 404 | 192.168.100.200~20 404 | 0
          """)
  void readsNumbers(
      char separator, @Nullable DecimalMark mark, String written, String read, int doubts)
      throws IOException {
    String csv =
        "agent"
            + separator
            + "value\na"
            + separator
            + '"'
            + written.replace("~", "\"\na" + separator + '"')
            + '"';
    assertThat(samples(csv.getBytes(UTF_8), new Dialect(null, null, mark)))
        .map(sample -> sample.value().asText())
        .containsExactly(read.split("~", -1));
    assertThat(guesses).hasSize(doubts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                      | 03/04/2026 12:00~13/04/2026 12:00 | 2026-04-03T10:00:00Z~2026-04-13T10:00:00Z
                      | 4/13/2026 12:00~5/1/2026 12:00 PM | 2026-04-13T10:00:00Z~2026-05-01T10:00:00Z
          MONTH_FIRST | 4/3/26 12:00                      | 2026-04-03T10:00:00Z
                      | 2026-10-25 02:55~2026-10-25 02:00 | 2026-10-25T00:55:00Z~2026-10-25T01:00:00Z
                      | 2026-10-25 02:55~2026-10-25 02:54 | 2026-10-25T00:55:00Z~2026-10-25T00:54:00Z
                      | 2026-10-25 02:55~2026-10-25T00:00Z | 2026-10-25T00:55:00Z~2026-10-25T00:00:00Z
          """)
  void readsADateByItsNeighbours(@Nullable DateOrder order, String written, String read)
      throws IOException {
    String csv = "value,time\n1," + written.replace("~", "\n1,");
    assertThat(
            samples(csv.getBytes(UTF_8), new Dialect(null, order, null)).stream()
                .map(sample -> String.valueOf(sample.time()))
                .collect(Collectors.joining("~")))
        .isEqualTo(read);
  }

  @Test
  void refusesATableWhoseDatesShowNoOrder() {
    byte[] csv = "CPU\r\n\r\nvalue,time\r\n1,03/04/2026\r\n2,05/04/2026".getBytes(UTF_8);
    assertThatThrownBy(() -> samples(csv, Dialect.UNSTATED))
        .hasMessageStartingWith("line 4, column 2: the timestamp '03/04/2026' is ambiguous")
        .hasMessageContaining("dates=day_first");
  }

  @Test
  void readsWesternTextAndSaysSo() throws IOException {
    assertThat(samples("agent,value\nwéb,1\nçà,2".getBytes(ISO_8859_1), Dialect.UNSTATED))
        .map(Sample::agent)
        .containsExactly("wéb", "çà");
    assertThat(guesses).singleElement().asString().contains("line=2", "'é'", "encoding=");
  }

  @Test
  void readsAnotherAlphabetOnlyWhenToldWhich() throws IOException {
    byte[] csv = "agent,value\nсервер,1".getBytes(CYRILLIC);
    assertThatThrownBy(() -> samples(csv, Dialect.UNSTATED))
        .hasMessageContainingAll("line 2, column 1: the byte 0xF1", "encoding=");
    assertThat(samples(csv, new Dialect(CYRILLIC, null, null)))
        .map(Sample::agent)
        .containsExactly("сервер");
  }

  @Test
  void aStrayByteAmongUnicodeRefusesSamplesButNotALog() throws IOException {
    byte[] mixed = "agent,value\nw\u00c3\u00a9b,1\nwéb,2".getBytes(ISO_8859_1);
    assertThatThrownBy(() -> samples(mixed, Dialect.UNSTATED)).hasMessageStartingWith("line 3");
    assertThat(read(mixed, Content.PLAIN_LOGS, Dialect.UNSTATED))
        .map(row -> ((LogLine) ((Row.Reported) row).occurrence()).text())
        .containsExactly("agent,value", "wéb,1", "wéb,2");
    assertThat(guesses).hasSize(1);
  }

  private List<Sample> samples(byte[] bytes, Dialect dialect) throws IOException {
    return read(bytes, Content.SAMPLES, dialect).stream()
        .map(row -> ((Row.Good) row).sample())
        .toList();
  }

  private List<Row> read(byte[] bytes, Content content, Dialect dialect) throws IOException {
    SampleReader.Options options =
        new SampleReader.Options(content, ZoneId.of("Europe/Paris"), "a", "m", null, dialect);
    List<Row> rows = new ArrayList<>();
    try (SampleReader reader = new SampleReader(new ByteArrayInputStream(bytes), options)) {
      for (Optional<Row> row = reader.next(); row.isPresent(); row = reader.next()) {
        rows.add(row.get());
      }
      guesses.addAll(reader.guesses());
    }
    return rows;
  }
}
