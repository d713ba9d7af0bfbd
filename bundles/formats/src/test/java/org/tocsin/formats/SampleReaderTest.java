package org.tocsin.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;

class SampleReaderTest {
  private static final SampleReader.Options PARIS =
      new SampleReader.Options(
          SampleReader.Content.SAMPLES,
          ZoneId.of("Europe/Paris"),
          null,
          null,
          null,
          Dialect.UNSTATED);
  private static final Sample CPU =
      new Sample("wéb", "cpu", Value.of("95"), Instant.parse("2026-03-04T09:02:00Z"));
  private static final String OBJECT =
      "{'agent':'wéb','module':'cpu','value':'95','timestamp':'2026-03-04 10:02'}";
  private static final String CSV = "agent,module,value,timestamp\nwéb,cpu,95,2026-03-04 10:02\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        OBJECT,
        "\n [" + OBJECT + "]\r\n",
        "{'Agent':'wéb','x':{'value':[1]},'module':'cpu','value':'95','time':1772614920}",
        CSV,
        "Export \"CPU, all\r\nAgent;wéb\r\nTime;today\r\n\r\n" + CSV,
        "agent,module,value,Time Stamp\nwe\u0301b,cpu,95,4 March 2026 10:02",
        CSV + "\n,,,\n\uFEFFagent,module,value,timestamp",
        " Time ; VALUE;note;Module;'agent'\r2026-03-04 10:02; 95 ;a,b;cpu; 'wéb'",
        "sep=;\r\nagent;module;value;time;;\r\n;;;\r\nwéb;cpu;95;2026-03-04 10:02;;\r\n",
        "\n\t\t\nagent\tx\tmodule\tvalue\ttime\nwéb\t\tcpu\t95\t2026-03-04T09:02Z"
      })
  void readsEveryFormInEveryEncoding(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      for (String mark : List.of("", "\uFEFF")) {
        assertThat(read((mark + text.replace('\'', '"')).getBytes(charset), PARIS))
            .map(row -> ((Row.Good) row).sample())
            .containsExactly(CPU);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsLinesThroughBlankRowsAndQuotedBreaks(String end) throws IOException {
    assertThat(read("agent,module,value\na,m,' x\ny '\n\na,m\na,m,''\na,m,3".replace("\n", end)))
        .containsExactly(
            new Row.Good(0, 2, new Sample("a", "m", Value.of(" x" + end + "y "))),
            new Row.Bad(1, 5, "too few cells: 2, but the header has 3"),
            new Row.Good(2, 6, new Sample("a", "m", Value.of(""))),
            new Row.Good(3, 7, new Sample("a", "m", Value.of("3"))));
  }

  @Test
  void fillsInTheDefaults() throws IOException {
    byte[] lines = "{\"value\":true}\n{\"agent\":7,\"value\":2.5}".getBytes(UTF_8);
    assertThat(
            read(
                lines,
                new SampleReader.Options(
                    SampleReader.Content.SAMPLES,
                    ZoneOffset.UTC,
                    "a",
                    "m",
                    null,
                    Dialect.UNSTATED)))
        .containsExactly(
            new Row.Good(0, 1, new Sample("a", "m", Value.of(1))),
            new Row.Good(1, 2, new Sample("7", "m", Value.of(2.5))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'value':null                        | the value is null
          'value':NaN                         | not a finite number
          'value':1e999                       | not a finite number
          'value':[1]                         | must be a number or a string
          'unit':'%'                          | the value is missing
          'value':1,'value':2                 | given twice
          'value':1,'timestmap':5             | did you mean 'timestamp'?
          'value':1,'date':5                  | did you mean 'timestamp'?
          'vlaue':1                           | did you mean 'value'?
          'value':1,'time':'soon'             | 'soon' is not a time
          'value':1,'time':'01/02/2026 10:00' | ambiguous
          'value':1,'time':46085              | ambiguous
          """)
  void goesOnAfterABadRow(String rest, String reason) throws IOException {
    List<Row> rows = read("[{'agent':'a','module':'m'," + rest + "},\n" + OBJECT + "]");
    assertThat(((Row.Bad) rows.get(0)).reason()).contains(reason);
    assertThat(rows.get(1)).isEqualTo(new Row.Good(1, 2, CPU));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [{'value':1},~{'value' 2}]       | line 2, column 10: Unexpected character
          [{'value':1}                     | line 1, column 13: the JSON ends too early
          {'value':1}~7                    | line 2, column 1: expected an object
          a,m,1                            | line 1, column 1: expected JSON, or CSV
          module,value                     | line 1, column 1: the header has no column 'agent'
          agent,module,value,timestmap     | line 1, column 4: the column 'timestmap' is not known
          agent,module,value,Value         | line 1, column 4: the header has the value twice
          agent,module,value~a,m,'1~a,m,2~ | line 2, column 3: the quoted cell is not closed
          """)
  void namesThePlaceOfBrokenSyntax(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(SyntaxException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void refusesInputPastTheLimits() {
    String tooLong = "x".repeat(2 * SampleReader.MAX_TEXT_LENGTH);
    assertThatThrownBy(() -> read("[".repeat(100))).hasMessageContaining("nesting depth");
    assertThatThrownBy(() -> read("{'value':'" + tooLong + "'}")).hasMessageContaining("length");
    assertThatThrownBy(() -> read(CSV + "'" + tooLong)).hasMessageContaining("longer than");
    assertThatThrownBy(() -> read(CSV + ",".repeat(2000))).hasMessageContaining("1000 cells");
  }

  @Property(seed = "7", tries = 3000)
  void mangledInputGivesNumberedRowsOrAPlace(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes =
        (random.nextBoolean() ? CSV + CSV : "[" + OBJECT + ",\n" + OBJECT + "]")
            .replace('\'', '"')
            .getBytes(random.nextInt(4) == 0 ? StandardCharsets.UTF_16 : UTF_8);
    byte[] marks = "\"\r\n,;\t{}[]:\\-e0 ".getBytes(UTF_8);
    for (int edits = random.nextInt(5); edits > 0; edits--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextInt(4) == 0 ? (byte) random.nextInt() : marks[random.nextInt(marks.length)];
    }
    int length = random.nextBoolean() ? bytes.length : random.nextInt(bytes.length);
    try {
      List<Row> rows = read(Arrays.copyOf(bytes, length), PARIS);
      assertThat(rows).allMatch(row -> rows.get((int) row.index()) == row && row.line() > 0);
      assertThat(rows).map(Row::line).isSorted();
    } catch (SyntaxException e) {
      assertThat(e.getMessage())
          .matches("(?s)line [1-9]\\d*, column [1-9]\\d*: .+")
          .doesNotContain("Source", "Feature", "\n");
    }
  }

  private static List<Row> read(String text) throws IOException {
    return read(text.replace('\'', '"').getBytes(UTF_8), PARIS);
  }

  static List<Row> read(byte[] bytes, SampleReader.Options options) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (SampleReader reader = new SampleReader(new ByteArrayInputStream(bytes), options)) {
      for (Optional<Row> row = reader.next(); row.isPresent(); row = reader.next()) {
        rows.add(row.get());
      }
    }
    return rows;
  }
}
