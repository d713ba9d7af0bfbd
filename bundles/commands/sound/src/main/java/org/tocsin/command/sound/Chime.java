package org.tocsin.command.sound;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** The built-in sounds: a few struck notes, as 16-bit mono WAV. */
record Chime(double loudness, List<Integer> hertz) {
  static final Chime ALARM = new Chime(0.9, List.of(988, 740, 988, 740, 988, 740));
  static final Chime ALL_CLEAR = new Chime(0.5, List.of(523, 659, 784));

  private static final int RATE = 22_050;
  private static final int NOTE_SAMPLES = RATE * 3 / 10;
  private static final int HEADER_BYTES = 44;
  private static final int FORMAT_BYTES = 16;
  private static final short PCM = 1;
  private static final short MONO = 1;

  byte[] wav() {
    int size = hertz.size() * NOTE_SAMPLES * Short.BYTES;
    ByteBuffer wav = ByteBuffer.allocate(HEADER_BYTES + size).order(ByteOrder.LITTLE_ENDIAN);
    wav.put("RIFF".getBytes(US_ASCII)).putInt(wav.capacity() - 8);
    wav.put("WAVEfmt ".getBytes(US_ASCII)).putInt(FORMAT_BYTES).putShort(PCM).putShort(MONO);
    wav.putInt(RATE)
        .putInt(RATE * Short.BYTES)
        .putShort((short) Short.BYTES)
        .putShort((short) Short.SIZE);
    wav.put("data".getBytes(US_ASCII)).putInt(size);
    for (int pitch : hertz) {
      for (int i = 0; i < NOTE_SAMPLES; i++) {
        // A note that starts or ends abruptly clicks.
        double envelope = Math.min(1, i / 100.0) * (1 - (double) i / NOTE_SAMPLES);
        double wave = Math.sin(2 * Math.PI * pitch * i / RATE);
        wav.putShort((short) (Short.MAX_VALUE * loudness * envelope * wave));
      }
    }
    return wav.array();
  }
}
