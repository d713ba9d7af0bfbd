package org.tocsin.hardware.modem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.hardware.emulator.SentSms;
import org.tocsin.hardware.pdu.PhoneNumber;

class SendingTest extends OnTheBench {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ALWAYS_ECHO",
        "CHATTER",
        "BYTE_BY_BYTE",
        "LTE_ONLY",
        "ALWAYS_ECHO CHATTER BYTE_BY_BYTE"
      })
  void sendsThroughAQuirkyModem(String faults) throws Exception {
    inject(faults);
    List<String> texts = List.of("OK", "cost 5€ [db1]\n".repeat(20), "Диск 🔥 ".repeat(15));
    for (String text : texts) {
      assertThat(bench.send(text)).isInstanceOf(SendResult.Sent.class);
    }
    assertThat(bench.texts()).isEqualTo(texts);
    assertThat(status())
        .isEqualTo(
            new ModemStatus(
                ModemStatus.State.READY,
                "",
                "",
                "Tocsin Modem emulator",
                SimState.READY,
                Registration.HOME,
                OptionalInt.of(-73)));
  }

  @Property(seed = "5", tries = 60)
  void anyTextArrivesAsItWas(@ForAll @StringLength(min = 1, max = 100) String text)
      throws Exception {
    Bench fresh = new Bench(Path.of("target", "no-pins"));
    fresh.send(text);
    assertThat(fresh.texts()).containsExactly(text);
  }

  @ParameterizedTest
  @EnumSource(names = {"PDU", "TEXT"})
  void usesTheServiceCentreAndANationalNumber(ModemSettings.Mode mode) throws Exception {
    bench.mode = mode;
    bench.centre = PhoneNumber.parse("+12025550100").orElseThrow();
    bench.send("07700 900123", "hello Ж");
    assertThat(device.sent())
        .containsExactly(new SentSms("07700900123", "hello Ж", 1, "+12025550100"));
  }

  @Test
  void numbersThePartsInTextMode() throws Exception {
    inject("TEXT_MODE_ONLY CHATTER");
    bench.send("a".repeat(1000));
    assertThat(bench.texts())
        .containsExactly(
            "(1/3) " + "a".repeat(152),
            "(2/3) " + "a".repeat(152),
            "(3/3) " + "a".repeat(144) + " [cut]");
  }

  @Test
  void aTextCannotBreakOutOfPlainTextMode() throws Exception {
    inject("TEXT_MODE_ONLY NO_UCS2 ALWAYS_ECHO");
    assertThat(bench.send("élevé Ж\032\rAT+CFUN=0\r\033")).isInstanceOf(SendResult.Sent.class);
    assertThat(bench.send("ERROR")).isInstanceOf(SendResult.Sent.class);
    assertThat(bench.texts()).containsExactly("eleve ?? AT+CFUN=0 ?", "ERROR");
    assertThat(bench.count("AT+CFUN=")).isZero();
  }

  @Test
  void doesNotFallBackOnTextModeWhenToldNotTo() throws Exception {
    inject("TEXT_MODE_ONLY");
    bench.mode = ModemSettings.Mode.PDU;
    assertThat(bench.send("hello").detail()).contains("AT+CMGF", "not supported");
    assertThat(device.sent()).isEmpty();
  }

  @Test
  void oneBadNumberHoldsUpNoOther() throws Exception {
    device.failSendsTo("+447700900001", 500);
    device.failSendsTo("+447700900002", 1);
    assertThat(bench.send("+447700900001", "a"))
        .isInstanceOf(SendResult.NotSent.class)
        .matches(result -> result.detail().contains("CMS error 500"));
    assertThat(bench.send("+447700900002", "b"))
        .isEqualTo(new SendResult.Refused("unassigned number (CMS error 1)"));
    assertThat(bench.send("c")).isInstanceOf(SendResult.Sent.class);
    assertThat(bench.count("AT+CMGS")).isEqualTo(3);
    assertThat(bench.elapsed()).isLessThan(Duration.ofSeconds(1));
  }

  @Test
  void aFailureAfterTheFirstPartIsUncertain() throws Exception {
    bench.beforeWrite =
        text -> {
          if (bench.count("AT+CMGS") == 2) {
            device.failSends(42);
          }
        };
    assertThat(bench.send("a".repeat(200)))
        .isEqualTo(new SendResult.Uncertain("part 2 failed: congestion (CMS error 42)"));
  }

  @ParameterizedTest
  @ValueSource(ints = {61, 62, 63, 65, 66})
  void aLateConfirmationIsNotCreditedToTheNextMessage(int seconds) throws Exception {
    device.sendTime(Duration.ofSeconds(seconds));
    assertThat(bench.send("slow")).isInstanceOf(SendResult.Uncertain.class);
    device.sendTime(Duration.ZERO);
    device.failSendsTo("+447700900002", 1);
    assertThat(bench.send("+447700900002", "refused")).isInstanceOf(SendResult.Refused.class);
    assertThat(bench.send("next").detail()).endsWith("reference 2");
    assertThat(bench.texts()).containsExactly("slow", "next");
  }

  @ParameterizedTest
  @ValueSource(strings = {"+CPIN: ", "> "})
  void aStrayConfirmationShiftsNoAnswer(String before) throws Exception {
    bench.rewrite = text -> text.contains(before) ? "\r\n+CMGS: 99\r\n\r\nOK\r\n" + text : text;
    assertThat(bench.send("hello").detail()).endsWith("reference 1");
  }

  @Test
  void cancelsWhenThePromptNeverComes() throws Exception {
    inject("NO_PROMPT");
    assertThat(bench.send("first")).isEqualTo(new SendResult.NotSent("no answer to AT+CMGS"));
    device.repair();
    assertThat(bench.send("second")).isInstanceOf(SendResult.Sent.class);
    assertThat(bench.texts()).containsExactly("second");
  }

  @Test
  void freesAModemThatWasLeftAtThePrompt() throws Exception {
    device.write("AT+CMGF=1\rAT+CMGS=\"123\"\rhalf a mess".getBytes(ISO_8859_1));
    bench.send("hello");
    assertThat(bench.texts()).containsExactly("hello");
  }

  @Test
  void runsInitCommandsAndWarnsOfOneThatFails() throws Exception {
    device.requirePin("1234", Duration.ZERO);
    bench.pin = "1234";
    bench.init = List.of("AT+CMMS=1", "AT+CSCA=\"+12025550100\"", "AT+NOPE=secret");
    bench.send("hello");
    assertThat(device.sent()).extracting(SentSms::serviceCentre).containsExactly("+12025550100");
    assertThat(bench.count("AT+CMMS=1")).isOne();
    assertThat(status().warning()).isEqualTo("init: the modem refuses AT+NOPE: ERROR.");
  }

  @Test
  void switchesTheRadioOn() throws Exception {
    bench.rewrite = text -> text.replace("+CFUN: 1", "+CFUN: 4");
    bench.run(1);
    assertThat(bench.count("AT+CFUN=1")).isOne();
  }
}
