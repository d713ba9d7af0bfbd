package org.tocsin.store.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.Trap;
import org.tocsin.store.Errand;
import org.tocsin.store.Reply;

class ErrandJsonTest {
  private static final Instant TIME = Instant.parse("2026-03-04T10:02:00.123456789Z");
  private static final String ODD = "\"\\\0\n磁盘";

  static Stream<Errand> errands() {
    return Stream.of(
        new Errand.Accept(
            List.of(
                new Sample("web", "cpu", Value.of(0.1), TIME),
                new Sample("web", "nan", Value.of(Double.NaN)),
                new Sample("web", "number as text", Value.of("12")),
                new Sample(ODD, ODD, Value.of(ODD)))),
        new Errand.Report(
            List.of(
                new Event("sms", Priority.WARNING, ODD, null),
                new Event(
                    "a", Priority.CRITICAL, "b", "c", "d", "e", "f", "g", Map.of("h", ODD), TIME),
                new LogLine("web", "sshd", Priority.INFORMATIONAL, ODD, Map.of("pid", "7"), TIME),
                new Trap(
                    "192.0.2.1",
                    "1.3",
                    6,
                    "v",
                    List.of(new Trap.Binding("1.4", "OID", "1.5")),
                    null))),
        new Errand.Notified("K7", "sms"),
        new Errand.Acknowledge("K7", "sms:+447700900123", ODD));
  }

  static Stream<Reply> replies() {
    return Stream.of(
        new Reply.Sent(Outcome.delivered(ODD)),
        new Reply.Sent(Outcome.retryLater("busy", Duration.ofSeconds(Long.MAX_VALUE))),
        new Reply.Sent(Outcome.rejected("no")),
        new Reply.Sent(Outcome.unknown("perhaps")),
        new Reply.Accepted(new Receipt(3, 1, List.of(new Receipt.Rejection(2, "NaN")))),
        new Reply.Lines(List.of()),
        new Reply.Lines(List.of("ann", ODD)),
        new Reply.Refused("starting"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("errands")
  void anErrandArrivesAsItWasSent(Errand errand) {
    assertThat(ErrandJson.readErrand(ErrandJson.write(errand))).isEqualTo(errand);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("replies")
  void aReplyArrivesAsItWasSent(Reply reply) {
    assertThat(ErrandJson.readReply(ErrandJson.write(reply))).isEqualTo(reply);
  }
}
