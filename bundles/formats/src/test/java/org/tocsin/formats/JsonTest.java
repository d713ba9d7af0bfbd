package org.tocsin.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Value;
import org.tocsin.core.definition.Status;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.replay.Noise;
import org.tocsin.core.state.Point;
import org.tocsin.core.state.Scope;

class JsonTest {
  record View(Instant lastSeen, Status status, Value value, String heldBy) {}

  @Test
  void writesRecords() {
    assertThat(Json.write(new View(Instant.EPOCH, Status.NOT_INIT, Value.of(95), null)))
        .isEqualTo(
            quoted(
                "{'last_seen':'1970-01-01T00:00:00Z','status':'not_init','value':95,'held_by':null}"));
  }

  @Test
  void namesTheUnitOfDurations() {
    assertThat(Json.write(new Noise(2, Duration.ofMinutes(3), Duration.ofMinutes(2), 4)))
        .isEqualTo(
            quoted("{'incidents':2,'total_seconds':180,'longest_seconds':120,'messages':4}"));
  }

  @Test
  void writesValuesBare() {
    assertThat(
            Json.write(List.of(Value.of(0.5), Value.of(1e30), Value.of("7"), Value.of(Double.NaN))))
        .isEqualTo(quoted("[0.5,1.0E30,'7','NaN']"));
  }

  @Test
  void writesPointsScopesAndReadyText() {
    assertThat(Json.write(new Point(1000, Value.of(1))))
        .isEqualTo(quoted("{'time':'1970-01-01T00:00:01Z','value':1}"));
    assertThat(Json.write(new Scope.OfAlert(new AlertKey("a", "", "t"))))
        .isEqualTo(
            quoted("{'level':'alert','group':null,'agent':'a','module':null,'template':'t'}"));
    assertThat(Json.write(Map.of("x", Json.raw("[1, 2]")))).isEqualTo(quoted("{'x':[1, 2]}"));
  }

  private static String quoted(String json) {
    return json.replace('\'', '"');
  }
}
