package org.tocsin.listener;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.peers.RecordingIntake;

class ConveyorTest {
  private final RecordingIntake intake = new RecordingIntake();
  private final AtomicInteger lost = new AtomicInteger();
  private final AtomicInteger stored = new AtomicInteger();
  private final Conveyor conveyor =
      new Conveyor("test", intake, (count, reason) -> lost.addAndGet(count));

  @AfterEach
  void close() {
    conveyor.close();
  }

  @Test
  void holdsABoundedBacklogThroughAnOutageAndKeepsItsOrder() {
    intake.available(false);
    assertThat(conveyor.put(quarter("1"))).isTrue();
    assertThat(conveyor.put(quarter("2"))).isTrue();
    Thread patient = Threads.start("patient", () -> conveyor.put(quarter("5")));
    await().until(() -> patient.getState() == Thread.State.WAITING && intake.refusals() > 0);
    assertThat(conveyor.offer(quarter("3"))).isTrue();
    assertThat(conveyor.offer(quarter("4"))).isTrue();
    assertThat(conveyor.offer(quarter("too many"))).isFalse();
    assertThat(stored).hasValue(0);

    intake.available(true);

    await().until(() -> stored.get() == 5);
    assertThat(intake.await(Event.class, 5).stream().map(Event::text))
        .containsExactly("1", "2", "3", "4", "5");
  }

  @Test
  void countsWhatItCannotStoreBeforeItCloses() {
    intake.available(false);
    conveyor.offer(quarter("1"));
    conveyor.offer(quarter("2"));

    conveyor.close();

    assertThat(lost).hasValue(2);
    assertThat(conveyor.put(quarter("3"))).isFalse();
  }

  private Conveyor.Item quarter(String text) {
    Event event = new Event("test", Priority.NORMAL, text, null);
    return new Conveyor.Item(event, Conveyor.CAPACITY / 4, stored::incrementAndGet);
  }
}
