package org.tocsin.input.syslog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tocsin.listener.Texts;
import org.tocsin.peers.Mangler;

class FramesTest {
  private static final byte[] MIXED =
      "<1>line\n8 <1>é\nab<1>nul\u000012 apples\n<1>last".getBytes(UTF_8);

  private int truncated;

  @Property(seed = "7", tries = 100)
  void findsBothFramingsHoweverTheBytesArrive(@ForAll long seed) throws IOException {
    assertThat(split(MIXED, seed))
        .containsExactly("<1>line", "<1>é\nab", "<1>nul", "12 apples", "<1>last");
  }

  @Property(seed = "7", tries = 1000)
  void splitsAMangledStreamAlikeHoweverItArrives(@ForAll long seed) throws IOException {
    byte[] stream = Mangler.mangle(MIXED, seed);

    assertThat(split(stream, seed)).isEqualTo(split(stream, seed + 1));
  }

  @Test
  void cutsALongMessageBetweenCharactersAndGoesOn() throws IOException {
    String text = "<1>" + "é".repeat(40_000);
    String kept = "<1>" + "é".repeat(32_766);

    assertThat(split((text + "\n80003 " + text + "<1>next").getBytes(UTF_8), 0))
        .containsExactly(kept, kept, "<1>next");
    assertThat(truncated).isEqualTo(2);
  }

  private List<String> split(byte[] stream, long seed) throws IOException {
    Random random = new Random(seed);
    InputStream chunked =
        new ByteArrayInputStream(stream) {
          @Override
          public int read(byte[] into, int offset, int length) {
            return super.read(into, offset, 1 + random.nextInt(9));
          }
        };
    Frames frames = new Frames(chunked, () -> truncated++);
    List<String> messages = new ArrayList<>();
    try {
      for (byte[] frame = frames.next(); frame != null; frame = frames.next()) {
        messages.add(Texts.decode(frame));
      }
    } catch (ProtocolException refused) {
      messages.add(refused.getMessage());
    }
    return messages;
  }
}
