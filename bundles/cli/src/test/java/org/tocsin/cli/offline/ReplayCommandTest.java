package org.tocsin.cli.offline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Replays the example of docs/correlations.md. */
class ReplayCommandTest {
  private static final String EXAMPLE = "../../docs/examples/correlations/";
  private static final String NIGHT = EXAMPLE + "night.jsonl";
  private static final String BRUTE_FORCE =
      "2026-03-04 03:00:30  fired      mail-ops  ssh-brute-force on web-1";
  private static final String NO_BACKUP =
      "2026-03-05 03:00:00  fired      mail-ops  backup-missing on (all)";

  private final StringWriter err = new StringWriter();

  @Test
  void readsSamplesEventsAndLogLinesFromOneFile() {
    assertThat(replay(NIGHT)).containsExactly(BRUTE_FORCE);
    assertThat(err.toString()).contains("1 sample accepted, 1 event, 6 log lines, 0 rejected");
  }

  @Test
  void runsTheClockToATimeOrOnAfterTheLastRow() {
    assertThat(replay("--until=1d", NIGHT)).containsExactly(BRUTE_FORCE, NO_BACKUP);
    assertThat(replay("--until=2026-03-05T03:00Z", NIGHT)).containsExactly(BRUTE_FORCE, NO_BACKUP);
    assertThat(replay("--until=2026-03-05T02:59:59Z", NIGHT)).containsExactly(BRUTE_FORCE);
    assertThat(replay("--until=2026-03-04T03:00:29Z", NIGHT)).isEmpty();
    assertThat(replay("--until=soon", NIGHT)).isEmpty();
    assertThat(err.toString()).contains("--until: 'soon' is neither");
  }

  @Test
  void mergesFilesByTime(@TempDir Path folder) throws IOException {
    Path more =
        Files.writeString(
            folder.resolve("more.csv"), "time,text\n2026-03-04T03:00:01Z,Failed password");
    assertThat(replay("--agent=web-1", "--source=sshd", NIGHT, more.toString()))
        .containsExactly(BRUTE_FORCE.replace(":30", ":25"));
  }

  @Test
  void saysWhatItGuessedAndTakesOptionsInstead(@TempDir Path folder) throws IOException {
    String rows = "time,value\n05/03/2026 10:00,\"1,500\"\n04/03/2026 10:00,é\n";
    String file = Files.writeString(folder.resolve("a.csv"), rows, ISO_8859_1).toString();
    replay("--agent=a", "--module=m", file);
    assertThat(err.toString()).contains("a.csv:2: column 1", "dates=day_first");
    replay("--agent=a", "--module=m", "--dates=day-first", file);
    assertThat(err.toString())
        .contains(
            "a.csv:2: warning: '1,500' is read as 1.500",
            "a.csv:3: warning: the byte 0xE9",
            "a.csv:3: warning: the rows go back in time by 1d");
    err.getBuffer().setLength(0);
    replay(
        "--agent=a",
        "--module=m",
        "--dates=day_first",
        "--decimal=point",
        "--encoding=cp1252",
        file);
    assertThat(err.toString()).doesNotContain("read as");
  }

  @Test
  void warnsOfNamesThatMissEveryAlert(@TempDir Path folder) throws IOException {
    Path rows = Files.writeString(folder.resolve("a.csv"), "agent,module,value\na,CPU 1,95");
    for (String alert : List.of("module: cpu, template: t", "template: e")) {
      Path config =
          Files.writeString(
              folder.resolve("a.yaml"),
              """
              templates: [{name: t, condition: always}, {name: e, condition: {equation: "equal(cpu, 1)"}}]
              alerts: [{agent: a, %s}]
              """
                  .formatted(alert));
      new CommandLine(new ReplayCommand())
          .setErr(new PrintWriter(err))
          .execute("--config", config.toString(), rows.toString());
    }
    assertThat(err.toString())
        .containsOnlyOnce("no alert is on any module that the rows name")
        .contains("e on a: warning: no module matches the variable cpu");
  }

  /** Returns the notifications without their reasons. */
  private List<String> replay(String... args) {
    StringWriter out = new StringWriter();
    new CommandLine(new ReplayCommand())
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(
            Stream.concat(Stream.of("--config", EXAMPLE + "correlations.yaml"), Stream.of(args))
                .toArray(String[]::new));
    return out.toString().lines().map(line -> line.split(": ", 2)[0]).toList();
  }
}
