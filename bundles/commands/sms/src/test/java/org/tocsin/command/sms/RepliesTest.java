package org.tocsin.command.sms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.hardware.emulator.Fault;
import org.tocsin.hardware.emulator.ModemEmulator;
import org.tocsin.hardware.emulator.SentSms;

class RepliesTest extends OnTheRig {
  @Test
  void aNotifiedNumberAcknowledgesAndIsAnswered() {
    rig.startReady();
    modem.receive(Rig.NUMBER, " Ack k7m2qx,\non my way ");
    Rig.until(() -> !modem.sent().isEmpty());
    assertThat(rig.server.acknowledged).containsExactly("K7M2QX|sms:+447700900123|on my way");
    assertThat(modem.sent())
        .extracting(SentSms::number, SentSms::text)
        .containsExactly(tuple(Rig.NUMBER, "Acknowledged: cpu-high on web-1"));
    assertThat(rig.server.events).isEmpty();
  }

  @Test
  void aWrongCodeIsAnsweredButAStrangerIsNot() throws Exception {
    rig.start();
    rig.send("alert");
    modem.receive("+447700900999", "ack " + FakeServer.CODE);
    modem.receive(Rig.NUMBER, "ack WRONG2");
    Rig.until(() -> modem.sent().size() > 1);
    assertThat(modem.sent())
        .extracting(SentSms::text)
        .containsExactly("alert", "Not acknowledged: you have no open alert with the code WRONG2");
    assertThat(rig.server.acknowledged).isEmpty();
    assertThat(rig.server.events)
        .extracting(Event::severity)
        .containsExactly(Priority.WARNING, Priority.WARNING);
  }

  @Test
  void otherMessagesAndReportsBecomeEvents() throws Exception {
    rig.settings.putAll(Map.of("delivery_reports", "true", "agent", "gsm"));
    modem.inject(Fault.UNDELIVERABLE);
    rig.start();
    rig.send("alert");
    String longText = "Crédit 🔥 épuisé.".repeat(12);
    modem.receive("Operator", longText + "\033[2J");
    modem.receivePdu("00FF");
    Rig.until(() -> rig.server.events.size() == 3);
    assertThat(rig.server.events)
        .containsExactlyInAnyOrder(
            new Event(
                "sms",
                Priority.WARNING,
                "SMS to +447700900123 (main, reference 1) was not delivered: it expired",
                "gsm"),
            new Event(
                "sms", Priority.INFORMATIONAL, "SMS from Operator: " + longText + " [2J", "gsm"),
            new Event("sms", Priority.INFORMATIONAL, "Unreadable SMS on main: 00FF", "gsm"));
  }

  @Test
  void theSimIsEmptiedAndNothingLostWhileTheServerIsAway() {
    rig.server.away = true;
    rig.startReady();
    rig.command.acknowledgements = null;
    int count = ModemEmulator.SIM_CAPACITY + 5;
    for (int i = 0; i < count; i++) {
      modem.receive(Rig.NUMBER, "text " + i);
    }
    modem.receive(Rig.NUMBER, "ack " + FakeServer.CODE);
    Rig.until(() -> modem.stored() == 0 && rig.server.refusals.get() > 0);
    rig.command.deactivate();
    assertThat(rig.server.acknowledged).isEmpty();

    rig.server.away = false;
    rig.start();
    Rig.until(() -> !modem.sent().isEmpty());
    assertThat(rig.server.texts()).hasSize(count).doesNotHaveDuplicates();
    assertThat(rig.server.acknowledged).hasSize(1);
    assertThat(rig.folder.resolve("var/inbox")).isEmptyDirectory();
  }
}
