package org.tocsin.collector.runtime.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.api.Value;
import org.tocsin.api.collector.Data;
import org.tocsin.api.intake.Input;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.batch.Wire;

class ReceptionTest {
  /** As agents in the field write it: a later release must go on reading this. */
  private static final String LINE =
      """
      {"agent":{"name":"a","source":1,"number":2,"interval":60},"millis":5,"alarms":[],\
      "data":[{"name":"m","type":"REAL","unit":"%","number":1.5}]}
      """;

  private final RecordingIntake intake = new RecordingIntake();
  private final Reception reception = new Reception();

  @Test
  void joinsTheBatchesOfOneAgentInOrder() throws UnavailableException {
    String body = LINE + LINE.replace(":5,", ":6,") + "\n" + LINE.replace("\"a\"", "\"b\"");

    assertThat(reception.take(intake, body)).isEqualTo(new Wire.Answer(3, 0, List.of()));

    assertThat(intake.packets).hasSize(2);
    assertThat(intake.packets.get(0).samples())
        .extracting(sample -> sample.time().toEpochMilli())
        .containsExactly(5L, 6L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "null", "{}", "[]", "{\"agent\":{\"name\":\"\"}}"})
  void namesABadLineAndKeepsTheRest(String bad) throws UnavailableException {
    Wire.Answer answer = reception.take(intake, LINE + bad + "\n" + LINE);

    assertThat(answer.accepted()).isEqualTo(2);
    assertThat(answer.reasons()).singleElement().asString().startsWith("line 2: ");
    assertThat(reception.counts()).contains(new Input.Count("malformed_collections", 1));
  }

  @Test
  void dropsTheOldestOfWhatItHoldsPastTheBound() throws IOException {
    IntakeSink sink = new IntakeSink(intake);
    intake.away = true;
    for (int millis = 1; millis <= 5; millis++) {
      Batch batch = batch(millis, "x".repeat(IntakeSink.MAX_HELD_CHARACTERS / 4));
      assertThatThrownBy(() -> sink.accept(batch)).hasMessage("the store is away");
    }
    intake.away = false;
    sink.retry();

    assertThat(intake.packets)
        .extracting(packet -> packet.samples().get(0).time().toEpochMilli())
        .containsExactly(3L, 4L, 5L);
    assertThat(sink.counts()).contains(new Input.Count("dropped_collections", 2));
  }

  @Property(seed = "6", tries = 200)
  void carriesAnyText(@ForAll String text) throws UnavailableException {
    intake.packets.clear();

    reception.take(intake, Wire.line(batch(1, text)));

    assertThat(intake.packets.get(0).samples().get(0).value()).isEqualTo(Value.of(text));
  }

  private static Batch batch(long millis, String text) {
    Batch.Reading reading = new Batch.Reading("m", Data.Type.TEXT, "", null, text, null);
    return new Batch(new Batch.Origin("a", 1, 2, 60), millis, List.of(reading), List.of());
  }
}
