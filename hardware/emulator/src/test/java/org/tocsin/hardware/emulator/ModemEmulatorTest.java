package org.tocsin.hardware.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ModemEmulatorTest {
  private static final String HELLO = "079144770009000011000C914477000910320000FF05E8329BFD06";

  private final AtomicLong now = new AtomicLong();
  private final ModemEmulator modem = new ModemEmulator(now::get);
  private final ByteArrayOutputStream heard = new ByteArrayOutputStream();

  @BeforeEach
  void connect() {
    modem.connect(heard::writeBytes);
    assertThat(say("ATE0\r")).isEqualTo("ATE0\r\r\nOK\r\n");
  }

  @Test
  void promptsForAPduAndDecodesIt() {
    assertThat(say("AT+CMGS=19\r")).isEqualTo("\r\n> ");
    assertThat(say(HELLO + "\032")).isEqualTo("\r\n+CMGS: 1\r\n\r\nOK\r\n");
    assertThat(modem.sent())
        .containsExactly(new SentSms("+447700900123", "hello", 1, "+447700900000"));
  }

  @Test
  void refusesAWrongLength() {
    assertThat(say("AT+CMGS=20\r" + HELLO + "\032")).endsWith("+CMS ERROR: 304\r\n");
    assertThat(modem.sent()).isEmpty();
  }

  @Test
  void readsNoCommandWhileItSends() {
    modem.sendTime(Duration.ofSeconds(4));
    assertThat(say("AT+CMGS=19\r" + HELLO + "\032AT+CGMI\r")).isEqualTo("\r\n> ");
    now.addAndGet(Duration.ofSeconds(4).toNanos());
    assertThat(say("")).containsSubsequence("+CMGS: 1", "OK", "Tocsin", "OK");
  }

  @Test
  void blocksTheSimAfterThreeWrongPins() {
    modem.requirePin("1234", Duration.ZERO);
    say("AT+CPIN=\"1\"\r".repeat(3));
    assertThat(say("AT+CPIN?\r")).contains("SIM PUK");
  }

  @Test
  void holdsMessagesBackWhileTheSimIsFull() {
    for (int i = 0; i <= ModemEmulator.SIM_CAPACITY; i++) {
      modem.receive("+447700900123", "text " + i);
    }
    say("AT+CMGF=1\r");
    assertThat(say("AT+CMGL=\"ALL\"\r")).contains("text 19").doesNotContain("text 20");
    say("AT+CMGD=1\r");
    assertThat(say("AT+CMGL=\"ALL\"\r")).contains("text 20").doesNotContain("text 0");
  }

  @Property(seed = "5", tries = 200)
  void answersEveryBodyAndRecovers(@ForAll @Size(max = 40) byte[] pdu) {
    connect();
    String answer =
        say("AT+CMGS=" + (pdu.length - 1 & 255) + "\r" + Delivery.HEX.formatHex(pdu) + "\032");
    assertThat(answer).containsPattern("\\+CMS ERROR: 304|\\+CMGS: ");
    assertThat(say("ATZ\r")).contains("OK");
  }

  private String say(String text) {
    heard.reset();
    modem.write(text.getBytes(ISO_8859_1));
    return heard.toString(ISO_8859_1);
  }
}
