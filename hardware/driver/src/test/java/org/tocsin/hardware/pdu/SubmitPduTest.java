package org.tocsin.hardware.pdu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SubmitPduTest {
  private static final PhoneNumber NUMBER = PhoneNumber.parse("+447700900123").orElseThrow();

  record Vector(String name, String number, String text, String encoding, List<String> parts) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** The expected PDUs were made by python-gammu. */
  static Vector[] vectors() throws IOException {
    return new ObjectMapper()
        .readValue(SubmitPduTest.class.getResource("/sms-pdu-vectors.json"), Vector[].class);
  }

  @ParameterizedTest
  @MethodSource("vectors")
  void encodesAsGammuDoes(Vector vector) {
    PhoneNumber number = PhoneNumber.parse(vector.number()).orElseThrow();
    List<SubmitPdu> pdus = SubmitPdu.encode(number, vector.text(), null, false, 0x5E);
    assertThat(pdus).extracting(SubmitPdu::hex).isEqualTo(vector.parts());
    assertThat(pdus).allMatch(pdu -> pdu.length() == pdu.hex().length() / 2 - 1);
    assertThat(Alphabet.of(vector.text()).name()).isEqualToIgnoringCase(vector.encoding());
  }

  /** A DELIVER differs from a SUBMIT only in the fields around the address. */
  @ParameterizedTest
  @MethodSource("vectors")
  void decodesWhatGammuEncoded(Vector vector) {
    StringBuilder text = new StringBuilder();
    for (String submit : vector.parts()) {
      int validity = 10 + (Integer.parseInt(submit.substring(6, 8), 16) + 1) / 2 * 2 + 4;
      String deliver =
          (vector.parts().size() == 1 ? "0004" : "0044")
              + submit.substring(6, validity)
              + "62304001200000"
              + submit.substring(validity + 2);
      Incoming.Text part = (Incoming.Text) PduDecoder.decode(deliver);
      assertThat(part.sender()).isEqualTo(vector.number());
      assertThat(part.part().total()).isEqualTo(vector.parts().size());
      text.append(part.text());
    }
    assertThat(text).hasToString(vector.text());
  }

  @ParameterizedTest
  @CsvSource({
    "a,160,1", "a,161,2", "a,306,2", "a,307,3", "[,80,1", "€,81,2", "Ж,70,1", "Ж,71,2", "Ж,134,2",
    "Ж,135,3"
  })
  void countsParts(String character, int count, int parts) {
    assertThat(SubmitPdu.encode(NUMBER, character.repeat(count), null, false, 1)).hasSize(parts);
  }

  @ParameterizedTest
  @CsvSource({"€,140,165", "🔥,55,75"})
  void cutsNoCharacterInTwo(String wide, int from, int to) {
    for (int offset = from; offset <= to; offset++) {
      String text = "a".repeat(offset) + wide + "b".repeat(40);
      Alphabet alphabet = Alphabet.of(text);
      List<String> parts = alphabet.split(text);
      assertThat(String.join("", parts)).isEqualTo(text);
      assertThat(parts).filteredOn(part -> part.contains(wide)).hasSize(1);
      assertThat(parts).allMatch(part -> alphabet.length(part) <= (wide.equals("€") ? 153 : 67));
    }
  }

  @Test
  void cutsALongTextVisiblyAndOnlyAsFarAsNeeded() {
    Sms sms = new Sms(NUMBER, "a".repeat(400) + "Ж" + "b".repeat(1_000_000), " [cut]");
    assertThat(sms.textWithin(2, SubmitPduTest::parts)).isEqualTo("a".repeat(298) + " [cut]");
  }

  @Property(seed = "5", tries = 100)
  void aTextIsWholeOrMarkedAndKeepsToTheCap(
      @ForAll @Size(max = 400) List<@IntRange(max = 40) Integer> picks,
      @ForAll @IntRange(min = 1, max = 3) int cap) {
    List<String> wide = List.of("€", "🔥", "Ж");
    String text =
        picks.stream().map(pick -> pick < 3 ? wide.get(pick) : "a").collect(Collectors.joining());
    String fitted = new Sms(NUMBER, text, "!").textWithin(cap, SubmitPduTest::parts);
    assertThat(parts(fitted)).isLessThanOrEqualTo(cap);
    assertThat(fitted.endsWith("!")).isEqualTo(parts(text) > cap);
    assertThat(text).startsWith(fitted.replace("!", ""));
    assertThat(UTF_8.newEncoder().canEncode(fitted)).isTrue();
  }

  private static int parts(String text) {
    return Alphabet.of(text).split(text).size();
  }
}
