package org.tocsin.hardware.pdu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PduDecoderTest {
  private static final String FROM = "0C91447700091032";
  private static final String TIME = "62304001200000";

  @Test
  void readsASixteenBitReferenceAfterAnotherElement() {
    String header = "0A" + "0A02FFFF" + "080412340302";
    assertThat(
            PduDecoder.decode("079144770009000044" + FROM + "0008" + TIME + "0D" + header + "0416"))
        .isEqualTo(new Incoming.Text("+447700900123", "Ж", new Incoming.Part(0x1234, 3, 2)));
  }

  @Test
  void readsAReport() {
    assertThat(PduDecoder.decode("00062A" + FROM + TIME + TIME + "46"))
        .isEqualTo(new Incoming.Report("+447700900123", 42, 0x46));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0004" + FROM + "0004" + TIME + "02FFFF",
        "0004" + FROM + "0000" + TIME + "05E832",
        "0011000C914477000910320000FF05E8329BFD06",
        "no hex"
      })
  void keepsWhatItCannotRead(String pdu) {
    assertThat(PduDecoder.decode(pdu)).isEqualTo(new Incoming.Unreadable(pdu));
  }

  @Property(seed = "5", tries = 1000)
  void neverFailsOnADamagedPdu(@ForAll @IntRange(max = 28) int place, @ForAll byte damage) {
    byte[] pdu = HexFormat.of().parseHex("0044" + FROM + "0008" + TIME + "0A05000301020104160416");
    pdu[place] = damage;
    assertThat(PduDecoder.decode(HexFormat.of().formatHex(pdu))).isNotNull();
  }
}
