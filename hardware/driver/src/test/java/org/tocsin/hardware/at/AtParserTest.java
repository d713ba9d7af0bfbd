package org.tocsin.hardware.at;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtParserTest {
  private final AtParser parser = new AtParser();

  @Property(seed = "5", tries = 100)
  void readsTheSameInAnyChunks(@ForAll long seed) {
    String output =
        "AT+CMGL=4\r\r\n+CMGL: 1,0,,3\r\nRING\r\n+CDS: 2\r\nBB\r\nAA\r\n\r\nOK\r\n\r\n> OK\r\n+CMGS: 7\r\n";
    AtParser chunked = new AtParser();
    Random random = new Random(seed);
    for (int start = 0; start < output.length(); ) {
      int end = Math.min(output.length(), start + 1 + random.nextInt(9));
      chunked.feed(output.substring(start, end).getBytes(ISO_8859_1));
      start = end;
    }
    assertThat(all(chunked))
        .containsExactly(
            line("AT+CMGL=4"),
            line("RING"),
            new Response("+CDS: 2", "BB"),
            new Response("+CMGL: 1,0,,3", "AA"),
            line("OK"),
            Response.PROMPT,
            line("+CMGS: 7"));
  }

  @Property(seed = "5", tries = 200)
  void findsItsFeetAfterNoise(@ForAll byte[] noise) {
    AtParser noisy = new AtParser();
    noisy.feed(noise);
    noisy.feed("\r\nOK\r\n".getBytes(ISO_8859_1));
    assertThat(all(noisy)).endsWith(line("OK"));
  }

  @Test
  void takesALiteralBodyForDataWhateverItSays() {
    String body = "\r\nOK\r\n+CMGL: 2,\"REC READ\",\"1\",,,145,1\r\n>";
    String header = "+CMGL: 1,\"REC READ\",\"2\",,\"26/03/04,10:02:00+00\",145," + body.length();
    parser.framing(Framing.LITERAL);
    parser.feed((header + "\r\n" + body + "\r\n\r\nOK\r\n").getBytes(ISO_8859_1));
    assertThat(all(parser)).containsExactly(new Response(header, body), line("OK"));
  }

  @Test
  void recoversWhenAHeaderOverstatesTheLength() {
    String header = "+CMGL: 1,\"REC READ\",\"2\",,,145,99";
    parser.framing(Framing.LITERAL);
    parser.feed((header + "\r\nshort\r\n\r\nOK\r\n").getBytes(ISO_8859_1));
    parser.silence();
    assertThat(all(parser)).containsExactly(new Response(header, "short"), line("OK"));
  }

  @Test
  void keepsOnlyTheStartOfAnEndlessLine() {
    parser.feed(("x".repeat(100_000) + "\r").getBytes(ISO_8859_1));
    assertThat(parser.poll().line()).hasSize(2048);
  }

  @ParameterizedTest
  @CsvSource({
    "+CMS ERROR: 1, unassigned number (CMS error 1), FINAL",
    "+CMS ERROR: 42, congestion (CMS error 42), TEMPORARY",
    "+CMS ERROR:314, SIM busy (CMS error 314), BUSY",
    "+CMS ERROR: 2172, unknown error (CMS error 2172), TEMPORARY",
    "+CME ERROR: 10, SIM not inserted (CME error 10), TEMPORARY",
    "+CME ERROR: 14, SIM busy (CME error 14), BUSY",
    "+CME ERROR: SIM busy, +CME ERROR: SIM busy, BUSY",
    "ERROR, ERROR, TEMPORARY"
  })
  void putsErrorsIntoWords(String line, String words, ModemError.Kind kind) {
    assertThat(ModemError.parse(line)).contains(new ModemError(words, kind));
  }

  private static Response line(String text) {
    return new Response(text, "");
  }

  private static List<Response> all(AtParser parser) {
    return Stream.generate(parser::poll).takeWhile(Objects::nonNull).toList();
  }
}
