package org.tocsin.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.replay.Difference;
import org.tocsin.core.replay.Incident;
import org.tocsin.core.replay.Noise;
import org.tocsin.core.replay.Study;
import org.tocsin.core.replay.Summary;
import org.tocsin.core.text.Glob;
import org.tocsin.server.operations.Backtests;

class BacktestTest extends InKaraf {
  @TempDir Path folder;

  @Test
  void printsBothSidesAndWritesThePage() throws Exception {
    fake.answer("run", study());
    Path page = folder.resolve("page.html");

    assertThat(run("tocsin:backtest web --draft /drafts/a.yaml --html " + page))
        .containsPattern("live +1 +5m +5m +2\ndraft +0 +0s +0s +0\n")
        .containsPattern("mail +1 +0 +1 +0\n")
        .containsPattern("lost +high on web/cpu +2026-03-04 11:00:00 for 5m\n")
        .contains("0 gained, 1 lost", "Note: Mind this.");
    assertThat(fake.call("run").get(0))
        .isEqualTo(
            new Backtests.Request(
                Glob.of("web"),
                Glob.ALL,
                new Backtests.Draft.At(Path.of("/drafts/a.yaml"), false),
                null,
                null,
                true));
    assertThat(page).content().contains("high on web/cpu");
  }

  @Test
  void refusesABadRequestBeforeItRuns() {
    assertThat(failure("tocsin:backtest --whole")).isEqualTo("--whole needs --draft");
    assertThat(failure("tocsin:backtest --html " + folder.resolve("no/page.html")))
        .endsWith("there is no such folder");
    assertThat(failure("tocsin:backtest --html " + folder.resolve("draft.yaml")))
        .endsWith("must end in .html");
    assertThat(fake.call("run")).isNull();
  }

  @Test
  void showsProgressUntilTheCallerHangsUp() throws Exception {
    List<Boolean> answers = new ArrayList<>();
    fake.compute(
        "run",
        arguments -> {
          Backtests.Listener listener = (Backtests.Listener) arguments.get(1);
          answers.add(listener.stillWaits(Duration.ofSeconds(1), 0.1));
          answers.add(listener.stillWaits(Duration.ofSeconds(4), 0.5));
          console.close();
          console.print("unheard");
          answers.add(listener.stillWaits(Duration.ofSeconds(5), 0.6));
          return new CancellationException();
        });

    assertThat(failure("tocsin:backtest")).isEqualTo("cancelled");
    assertThat(answers).containsExactly(true, true, false);
    assertThat(output.toString(StandardCharsets.UTF_8))
        .contains("50% of the period after 4s")
        .doesNotContain("10%");
  }

  private static Study study() {
    Duration length = Duration.ofMinutes(5);
    Instant end = FakeServer.NOW.plus(length);
    Incident incident =
        new Incident(new AlertKey("web", "cpu", "high"), FakeServer.NOW, end, length, 2);
    Noise noise = new Noise(1, length, length, 2);
    return new Study(
        new Summary(
            FakeServer.NOW,
            end,
            2,
            1,
            new Summary.Side(noise, List.of(new Summary.Messages("mail", 1, 1)), List.of(incident)),
            new Summary.Side(Noise.NONE, List.of(), List.of()),
            new Difference(
                0, 1, 0, 0, List.of(new Difference.Change(Difference.Kind.LOST, incident, null))),
            List.of(new Summary.NoisyModule("web", "cpu", noise, Noise.NONE)),
            List.of("Mind this.")),
        ZoneOffset.UTC,
        List.of(),
        0);
  }
}
