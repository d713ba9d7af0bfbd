package org.tocsin.collector.runtime.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.api.Priority;
import org.tocsin.api.collector.Alarm;
import org.tocsin.api.collector.Collector;
import org.tocsin.api.collector.Data;
import org.tocsin.api.collector.Probe;
import org.tocsin.api.collector.Readings;
import org.tocsin.api.collector.Settings;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Input;
import org.tocsin.core.definition.AgentDefinition.LogTrendId;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.Status;
import org.tocsin.core.input.Packet;

class SupervisorTest {
  private final RecordingIntake intake = new RecordingIntake();
  private final List<Input> inputs = new CopyOnWriteArrayList<>();
  private final Moody moody = new Moody();
  @TempDir Path home;
  private Supervisor supervisor;

  /** Does what its Mood says. */
  @Collector.Name("moody")
  static final class Moody implements Collector {
    final Semaphore release = new Semaphore(0);
    final AtomicInteger hangs = new AtomicInteger();
    final AtomicInteger closed = new AtomicInteger();

    @Override
    public Probe open(Settings specific) {
      Settings mood = specific.child("Mood");
      return new Probe() {
        @Override
        public void collect(Readings readings) {
          readings.add(Data.integer("size", "bytes"), 7L, Readings.Status.WARNING);
          act(mood, readings);
        }

        @Override
        public void close() {
          closed.incrementAndGet();
        }
      };
    }

    private void act(Settings mood, Readings readings) {
      switch (mood.content()) {
        case "hang" -> {
          hangs.incrementAndGet();
          release.acquireUninterruptibly();
        }
        case "throw" -> throw new NoClassDefFoundError("Gone");
        case "flood" -> {
          for (int i = 0; i < 20_000; i++) {
            readings.add(Data.real("m" + i, ""), 1.0);
          }
        }
        default -> {
          readings.add(Data.real("nothing", ""), Double.NaN);
          readings.add(Data.date("day"), LocalDate.of(2026, 3, 4));
          readings.add(Data.time("hour"), LocalTime.NOON);
          readings.add(Data.dateTime("moment"), Instant.EPOCH);
          readings.raise(Alarm.of(Alarm.Level.ERROR, "frost").configuredBy(mood), "-3");
        }
      }
    }
  }

  @BeforeEach
  void start() throws IOException {
    supervisor =
        new Supervisor(
            home,
            Files.createDirectories(home.resolve("etc")),
            intake,
            input -> {
              inputs.add(input);
              return () -> inputs.remove(input);
            });
    supervisor.add(moody);
  }

  @AfterEach
  void stop() {
    supervisor.close();
    moody.release.release(100);
  }

  @Test
  void feedsTheIntakeAndWritesTheDescription() throws IOException {
    agent(4, "calm", "<AgentDescriptionFile>d.xml</AgentDescriptionFile>");

    Packet packet = firstPacket(4);

    assertThat(packet.learning()).isEqualTo(Packet.Learning.FULL);
    assertThat(packet.description().logTrend()).isEqualTo(new LogTrendId(3, 4));
    assertThat(packet.description().interval()).isEqualTo(Duration.ofSeconds(1));
    assertThat(packet.modules().get("size").definition().details().get(Detail.UNIT))
        .isEqualTo("bytes");
    assertThat(packet.samples())
        .extracting(sample -> sample.value().asText())
        .containsExactly("7", "2026-03-04", "12:00:00", "1970-01-01T00:00:00Z");
    assertThat(packet.statuses()).containsEntry(0, Status.WARNING).hasSize(1);
    Event event = (Event) packet.occurrences().get(0);
    assertThat(List.of(event.type(), event.text(), event.severity(), event.fields().get("element")))
        .containsExactly("agent_alarm", "frost: -3", Priority.CRITICAL, "Specific/Mood");
    assertThat(home.resolve("var/agents/d.xml"))
        .content()
        .contains("Name=\"moment\" Type=\"DateTime\"", "Name=\"frost\" Level=\"Error\"");
  }

  @Test
  void letsNoAgentHarmAnother() throws IOException {
    agent(1, "hang", "");
    agent(2, "throw", "");
    agent(3, "flood", "");
    agent(4, "calm", "");

    awaitDetail(1, "hangs");
    awaitDetail(2, "NoClassDefFoundError: Gone");
    awaitDetail(3, "more than 10000");
    await().until(() -> intake.of("moody-3-4").size() >= 3);

    assertThat(report(4).state()).isEqualTo(Input.State.UP);
    assertThat(moody.hangs).hasValue(1);
    assertThat(firstPacket(1).samples()).as("what came before the hang").hasSize(1);
    moody.release.release(100);
    await().until(() -> report(1).state() == Input.State.UP);
  }

  @Test
  void followsCollectorsAndFiles() throws IOException {
    agent(4, "calm", "");
    firstPacket(4);

    supervisor.remove(moody);
    assertThat(report(4).state()).isEqualTo(Input.State.DOWN);
    assertThat(report(4).detail()).endsWith("no Collector named 'moody' is deployed");
    await().until(() -> moody.closed.get() == 1);

    supervisor.add(moody);
    Path file = agent(4, "calm", "<Sorce/>");
    assertThat(report(4).detail()).startsWith("etc/4.xml:2: <Sorce>").endsWith("is running)");

    Files.delete(file);
    supervisor.scan();
    assertThat(inputs).isEmpty();
  }

  @Test
  void leavesARemoteAgentAndATwinAlone() throws IOException {
    String text = Files.readString(agent(4, "calm", ""));
    Files.writeString(home.resolve("etc/twin.xml"), text);
    Files.writeString(
        home.resolve("etc/far.xml"),
        text.replace("'4'", "'5'").replace("'moody'", "'moody' Remote='true'"));
    supervisor.scan();

    assertThat(report(5).state()).isEqualTo(Input.State.OFF);
    assertThat(inputs)
        .extracting(input -> input.report().detail())
        .contains("etc/twin.xml: has the name or the numbers of etc/4.xml");
  }

  @Test
  void holdsCollectionsWhileTheStoreIsAway() throws IOException {
    intake.away = true;
    agent(4, "calm", "");
    awaitDetail(4, "the store is away");
    Instant back = Instant.now();
    intake.away = false;

    assertThat(firstPacket(4).samples().get(0).time()).isBeforeOrEqualTo(back);
  }

  @Test
  void savesTheDataAndStillReportsAlarms() throws IOException {
    agent(4, "calm", "<DataFuture><Save FileName='kept.jsonl'/></DataFuture>");

    Packet packet = firstPacket(4);

    assertThat(packet.samples()).isEmpty();
    assertThat(packet.occurrences()).hasSize(1);
    assertThat(home.resolve("var/agents/kept.jsonl"))
        .content()
        .startsWith("{\"agent\":\"moody-3-4\",\"module\":\"size\",\"value\":7.0,\"timestamp\":\"2");
  }

  private Path agent(int number, String mood, String more) throws IOException {
    Path file =
        Files.writeString(
            home.resolve("etc/" + number + ".xml"),
            """
            <Configuration Collector='moody'><Generic><Source>3</Source><Agent Number='%d'/>
              <Time Between_Collections='1' Collection_Limit='1'/>%s</Generic>
              <Specific><Mood>%s</Mood></Specific></Configuration>
            """
                .formatted(number, more, mood));
    supervisor.scan();
    return file;
  }

  private Packet firstPacket(int number) {
    return await().until(() -> intake.of("moody-3-" + number), found -> !found.isEmpty()).get(0);
  }

  private void awaitDetail(int number, String words) {
    await().untilAsserted(() -> assertThat(report(number).detail()).contains(words));
  }

  private Input.Report report(int number) {
    return inputs.stream()
        .map(Input::report)
        .filter(report -> report.name().equals("collector moody-3-" + number))
        .findFirst()
        .orElseThrow();
  }
}
