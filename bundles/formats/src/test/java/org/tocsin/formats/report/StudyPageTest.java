package org.tocsin.formats.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Settings;
import org.tocsin.core.replay.Recorder;
import org.tocsin.core.replay.Study;
import org.tocsin.core.state.Point;

class StudyPageTest {
  private static final Definitions NONE =
      new Definitions(
          new Settings(
              ZoneId.of("Europe/Paris"), OptionalInt.empty(), List.of(), 100, null, null, null),
          Map.of(),
          Map.of(),
          Map.of(),
          List.of(),
          Map.of(),
          Map.of(),
          Map.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of());

  private final Recorder recorder = new Recorder(NONE, changes -> {});

  @Test
  void namesAreTextAndNothingIsLoaded() {
    send(0, "<script>alert(1)</script>", "\"><img src=x>", 1);
    String page = StudyPage.render("</title><b>&", study());

    assertThat(page)
        .contains(
            "&lt;script&gt;alert(1)", "&quot;&gt;&lt;img src=x&gt;", "&lt;/title&gt;&lt;b&gt;&amp;")
        .doesNotContain("<script", "<img", "href", "url(", "http://", "https://");
  }

  @Test
  void aLongSeriesKeepsItsPeaksAndTheirTimes() {
    for (int second = 0; second < 50_000; second++) {
      send(second * 1_000L, "web", "cpu", second == 31_337 ? 99 : second == 777 ? -5 : second % 7);
    }

    assertThat(study().plots().get(0).points())
        .hasSizeBetween(800, 1_600)
        .contains(new Point(31_337_000, Value.of(99)), new Point(777_000, Value.of(-5)));
  }

  @Test
  void saysHowManyChartsAreLeftOut() {
    IntStream.range(0, 23).forEach(n -> send(0, "web", "disk-" + n, n));
    String page = StudyPage.render("Replay", study());

    assertThat(Pattern.compile("<svg").matcher(page).results()).hasSize(20);
    assertThat(page).contains("at most 20 charts", "Left out: 3 modules.");
  }

  @Property(seed = "3", tries = 200)
  void anyNumbersOverAnyPeriodStayInsideTheChart(
      @ForAll double first, @ForAll double second, @ForAll @IntRange(max = 42) int doublings) {
    Recorder own = new Recorder(NONE, changes -> {});
    own.simulation().accept(0, List.of(new Sample("a", "m", Value.of(first))));
    own.simulation().accept(1L << doublings, List.of(new Sample("a", "m", Value.of(second))));
    String page = StudyPage.render("Replay", own.finish().orElseThrow());

    assertThat(Pattern.compile("[ML]([-\\d.E]+) ([-\\d.E]+)").matcher(page).results())
        .hasSize(2)
        .allSatisfy(
            at -> {
              assertThat(Double.parseDouble(at.group(1))).isBetween(64.0, 920.0);
              assertThat(Double.parseDouble(at.group(2))).isBetween(12.0, 172.0);
            });
  }

  private void send(long time, String agent, String module, double value) {
    recorder.simulation().accept(time, List.of(new Sample(agent, module, Value.of(value))));
  }

  private Study study() {
    return recorder.finish().orElseThrow();
  }
}
