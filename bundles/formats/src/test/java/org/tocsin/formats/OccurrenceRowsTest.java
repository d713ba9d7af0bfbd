package org.tocsin.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.LogLine;
import org.tocsin.formats.SampleReader.Content;

class OccurrenceRowsTest {
  private static final String OBJECT =
      "{'agent':'a','module':'m','text':'Done','severity':'ERROR','type':'job','tags':['x','y'],"
          + "'extra_id':7,'time':5,'fields':{'text':'t'},'user':{'id':3},'value':1,'none':null}";
  private static final String CSV =
      "agent;module;message;severity;type;tags;extra_id;time;fields.text;user.id;value;none\n"
          + "a;m;Done;major;job;x,y;7;5;t;3;1;\n";

  @ParameterizedTest
  @ValueSource(strings = {OBJECT, CSV})
  void readsAnEventWithCustomFields(String text) throws IOException {
    Map<String, String> fields = Map.of("text", "t", "user.id", "3", "value", "1");
    assertThat(read(Content.EVENTS, text))
        .map(row -> ((Row.Reported) row).occurrence())
        .containsExactly(
            new Event(
                "app",
                Priority.MAJOR,
                "Done",
                "a",
                "m",
                "job",
                "x,y",
                "7",
                fields,
                Instant.ofEpochSecond(5)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[Wed Mar 04] [error] gone", "{main} started", "a, b; c", " [12] x"})
  void readsPlainLines(String first) throws IOException {
    assertThat(read(Content.LOGS, first + "\r\n\r\n \nlast"))
        .containsExactly(new Row.Reported(0, 1, line(first)), new Row.Reported(1, 4, line("last")));
  }

  @Test
  void readsAnythingAsPlainLinesWhenToldTo() throws IOException {
    assertThat(read(Content.PLAIN_LOGS, "{}\n" + "x".repeat(70_000) + "\ntext"))
        .containsExactly(
            new Row.Reported(0, 1, line("{}")),
            new Row.Bad(1, 2, "the text is longer than 65536 characters"),
            new Row.Reported(2, 3, line("text")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'module':'m','value':1,'text':'x','kind':'gauge'} | Sample
          {'text':'x'}                                       | LogLine
          {'text':'x','type':'job'}                          | Event
          {'text':'x','module':'m'}                          | Event
          {'text':'x','kind':'Event','value':1}              | Event
          {'text':'x','kind':'log','type':'job'}             | LogLine
          module,value,text~m,1,                             | Sample
          module,value,text~,,x                              | LogLine
          a plain line                                       | LogLine
          {'text':'x','kind':'evnt'}                         | must be event or log
          {'text':'x','date':5}                              | did you mean 'timestamp'?
          {'kind':'log'}                                     | the text is missing
          {'text':'x','message':'y'}                         | the text is given twice
          {'text':'x','severity':3}                          | the severity '3' is not one of
          """)
  void tellsTheRowsOfAMixedFileApart(String text, String outcome) throws IOException {
    assertThat(read(Content.MIXED, text.replace('~', '\n')))
        .singleElement()
        .asString()
        .contains(outcome);
  }

  @Test
  void refusesTooManyFieldsAndAHeaderWithoutText() throws IOException {
    String fields = IntStream.range(0, 65).mapToObj(n -> ",'f" + n + "':1").collect(joining());
    assertThat(read(Content.LOGS, "{'text':'x'" + fields + "}"))
        .containsExactly(new Row.Bad(0, 1, "there are more than 64 custom fields"));
    assertThatThrownBy(() -> read(Content.EVENTS, "agent,txt\na,x"))
        .hasMessageContaining("agent,severity,text");
  }

  @Property(seed = "7", tries = 2000)
  void mangledInputGivesNumberedRowsOrAPlace(@ForAll long seed, @ForAll Content content)
      throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(random.nextBoolean() ? CSV + CSV : OBJECT + OBJECT);
    String marks = "'\r\n,;{}[]:\\ ";
    for (int edits = random.nextInt(5); edits > 0; edits--) {
      text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
    }
    try {
      List<Row> rows =
          read(content, text.substring(0, text.length() - random.nextInt(2) * random.nextInt(200)));
      assertThat(rows).allMatch(row -> rows.get((int) row.index()) == row);
    } catch (SyntaxException e) {
      assertThat(e.getMessage()).matches("(?s)line [1-9]\\d*, column [1-9]\\d*: .+");
    }
  }

  private static LogLine line(String text) {
    return new LogLine("web", "app", Priority.INFORMATIONAL, text, Map.of(), null);
  }

  private static List<Row> read(Content content, String text) throws IOException {
    return SampleReaderTest.read(
        text.replace('\'', '"').getBytes(UTF_8),
        new SampleReader.Options(content, ZoneOffset.UTC, "web", null, "app", Dialect.UNSTATED));
  }
}
