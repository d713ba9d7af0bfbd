package org.tocsin.cli.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.api.collector.Alarm;
import org.tocsin.api.collector.Data;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.batch.Wire;
import org.tocsin.config.logtrend.agent.AgentConfiguration.Timing;

/** An agent that delivers every ten minutes and buffers five batches, on a virtual clock. */
class CourierTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final Timing TIMING =
      new Timing(MINUTE, Duration.ofMinutes(10), Duration.ofHours(1), MINUTE);

  private final List<Long> delivered = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  @TempDir Path folder;
  private boolean away;
  private long nanos;
  private Spool spool;
  private Courier courier;

  @BeforeEach
  void start() throws IOException {
    spool = new Spool(folder, 5 * Spool.BLOCK, log::add);
    courier =
        new Courier(
            spool, this::post, TIMING, () -> nanos, (level, words) -> log.add(level + " " + words));
  }

  @AfterEach
  void stop() throws IOException {
    spool.close();
  }

  @Test
  void deliversAtOnceAndThenAtItsIntervalOrForAnAlarm() {
    collect(1);
    collect(2);
    pass(9);
    assertThat(delivered).containsExactly(1L);

    pass(1);
    assertThat(delivered).containsExactly(1L, 2L);

    collect(3);
    collect(4, new Batch.Raised("frost", Alarm.Level.ERROR, "", ""));
    assertThat(delivered).containsExactly(1L, 2L, 3L, 4L);
  }

  @Test
  void keepsTheOrderThroughAnOutageAndARestart() throws IOException {
    away = true;
    collect(1);
    collect(2);
    stop();
    start();
    collect(3);
    away = false;
    pass(1);

    assertThat(delivered).containsExactly(1L, 2L, 3L);
    assertThat(spool.size()).isZero();
    assertThat(log).endsWith("INFO the server is back: delivered 3 collections");
  }

  @Test
  void saysWhatItDropsPastTheBound() {
    away = true;
    for (int i = 1; i <= 6; i++) {
      collect(i);
    }
    away = false;
    pass(1);

    assertThat(delivered).containsExactly(2L, 3L, 4L, 5L, 6L);
    assertThat(log)
        .contains(
            "the buffer is full: dropped the collection of 1970-01-01T00:00:00.001Z"
                + " (1 samples, 0 alarms)");
  }

  @Test
  void warnsAfterTheConfiguredTime() {
    away = true;
    collect(1);
    pass(59);
    assertThat(log).containsExactly("INFO buffering: no answer");

    pass(2);
    assertThat(log)
        .hasSize(2)
        .last()
        .asString()
        .startsWith("WARN the server has taken nothing for 1h");
  }

  @Test
  void getsPastADamagedFile() throws IOException {
    away = true;
    collect(1);
    collect(2);
    Files.write(folder.resolve("0".repeat(18) + ".json"), new byte[] {-1});
    away = false;
    pass(1);

    assertThat(delivered).containsExactly(2L);
    assertThat(log).anyMatch(line -> line.endsWith("missing or damaged"));
  }

  @Test
  void sendsWhatItCannotBuffer() throws IOException {
    Files.createDirectory(folder.resolve("draft"));

    collect(1);

    assertThat(delivered).containsExactly(1L);
  }

  @Test
  void sharesItsBufferWithNoOtherAgent() {
    assertThatIOException()
        .isThrownBy(() -> new Spool(folder, 1, log::add))
        .withMessageContaining("running already");
  }

  private void collect(long millis, Batch.Raised... alarms) {
    Batch.Reading reading = new Batch.Reading("m", Data.Type.REAL, "", 1.0, null, null);
    courier.accept(
        new Batch(new Batch.Origin("a", 1, 2, 600), millis, List.of(reading), List.of(alarms)));
    courier.tick();
  }

  private void pass(int minutes) {
    for (int second = 0; second < 60 * minutes; second++) {
      nanos += Duration.ofSeconds(1).toNanos();
      courier.tick();
    }
  }

  private Wire.Answer post(String body) throws IOException {
    if (away) {
      throw new IOException("no answer");
    }
    for (String line : body.lines().toList()) {
      delivered.add(Wire.parse(line, Batch.class).millis());
    }
    return new Wire.Answer(0, 0, List.of());
  }
}
