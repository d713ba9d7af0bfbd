package org.tocsin.hardware.modem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.hardware.emulator.ModemEmulator;
import org.tocsin.hardware.pdu.Incoming;

class ReceivingTest extends OnTheBench {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "CHATTER BYTE_BY_BYTE ALWAYS_ECHO",
        "TEXT_MODE_ONLY CHATTER",
        "TEXT_MODE_ONLY NO_UCS2 CHATTER BYTE_BY_BYTE"
      })
  void readsTextsThatLookLikeAnswers(String faults) throws Exception {
    inject(faults);
    bench.run(1);
    List<String> texts = List.of("OK", "ERROR", "", "> ", "1234", "a\r\nOK\r\n+CMTI: \"ME\",9");
    texts.forEach(text -> device.receive(Bench.NUMBER, text));
    bench.run(1);
    assertThat(bench.inbox)
        .isEqualTo(texts.stream().map(text -> text(Bench.NUMBER, text)).toList());
    assertThat(device.stored()).isZero();
    assertThat(bench.send("next").detail()).endsWith("reference 1");
  }

  @Test
  void handlesAnAnnouncementInTheMiddleOfAReply() throws Exception {
    bench.run(1);
    inject("NO_INDICATIONS");
    device.receive("Operator", "hello");
    bench.rewrite = text -> text.contains("+CMGS:") ? text + "\r\n+CMTI: \"SM\",1\r\n" : text;
    assertThat(bench.send("alert")).isInstanceOf(SendResult.Sent.class);
    bench.run(1);
    assertThat(bench.inbox).containsExactly(text("Operator", "hello"));
  }

  @Test
  void findsUnannouncedMessagesEvenWhileSendingSteadily() throws Exception {
    inject("NO_INDICATIONS");
    bench.run(1);
    device.receive(Bench.NUMBER, "hello");
    for (int i = 0; i < 31; i++) {
      bench.send("alert");
      bench.run(1);
    }
    assertThat(bench.inbox).hasSize(1);
  }

  @Test
  void emptiesAFullSim() throws Exception {
    for (int i = 0; i < 3 * ModemEmulator.SIM_CAPACITY; i++) {
      device.receive(Bench.NUMBER, "text " + i);
    }
    device.receivePdu("00FF");
    bench.run(6);
    assertThat(bench.inbox)
        .hasSize(3 * ModemEmulator.SIM_CAPACITY + 1)
        .doesNotHaveDuplicates()
        .contains(new Incoming.Unreadable("00FF"));
    assertThat(device.stored()).isZero();
  }

  @Test
  void readsAgainWhatNoiseHasGarbled() throws Exception {
    device.receive(Bench.NUMBER, "hello");
    bench.rewrite = text -> bench.count("AT+CMGL") == 1 ? text.replace("E8329B", "E8#29B") : text;
    bench.run(3);
    assertThat(bench.inbox).containsExactly(text(Bench.NUMBER, "hello"));
  }

  @Test
  void deletesNothingThatIsNotStored() throws Exception {
    bench.inboxFails = true;
    device.receive(Bench.NUMBER, "hello");
    bench.run(61);
    assertThat(device.stored()).isOne();
    assertThat(status().warning()).contains("disk full");
    bench.inboxFails = false;
    bench.run(31);
    assertThat(bench.inbox).hasSize(1);
    assertThat(device.stored()).isZero();
  }

  @Test
  void storesOnceWhatItCannotDelete() throws Exception {
    inject("NO_DELETE");
    device.receive(Bench.NUMBER, "hello");
    bench.run(100);
    device.repair();
    bench.run(31);
    assertThat(bench.inbox).hasSize(1);
    assertThat(device.stored()).isZero();
  }

  @Test
  void takesAMessageThatBypassesTheSim() throws Exception {
    String flash = "\r\n+CMT: ,21\r\n00040C9144770009103200106230400120000002CF25\r\n";
    bench.rewrite = text -> text.contains("+CSQ") ? flash + text : text;
    bench.run(1);
    assertThat(bench.inbox).containsExactly(text(Bench.NUMBER, "OK"));
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "CHATTER, 0", "STORED_REPORTS, 0", "TEXT_MODE_ONLY, 0", "UNDELIVERABLE, 70"})
  void takesDeliveryReports(String faults, int status) throws Exception {
    inject(faults);
    bench.reports = true;
    bench.send("hello");
    bench.run(1);
    assertThat(bench.inbox).containsExactly(new Incoming.Report(Bench.NUMBER, 1, status));
    assertThat(device.stored()).isZero();
  }

  private static Incoming text(String sender, String text) {
    return new Incoming.Text(sender, text, Incoming.Part.WHOLE);
  }
}
