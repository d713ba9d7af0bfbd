package org.tocsin.input.prometheus;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.snappy.SnappyDecompressor;
import java.time.Duration;
import java.util.List;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.listener.Counters;
import org.tocsin.listener.Room;

/** Unpacks the bodies of requests and stores their samples, in bounded memory. */
final class Writes {
  static final int MAX_UNPACKED = 16 << 20;

  private static final int ROOM = 2 * MAX_UNPACKED;
  private static final int MAX_AT_ONCE = 16;
  private static final int HEAP_SHARE_OF_CACHE = 10;

  private final Counters<Counter> counters;
  private final Room room = new Room(ROOM, Duration.ofSeconds(10));
  private final SeriesCache cache =
      new SeriesCache(Runtime.getRuntime().maxMemory() / HEAP_SHARE_OF_CACHE, System::nanoTime);

  Writes(Counters<Counter> counters) {
    this.counters = counters;
  }

  /** Returns once the samples are on disk. One that the intake rejects is only counted. */
  void store(byte[] body, Intake intake) throws Refusal, UnavailableException {
    int length = unpackedLength(body);
    try (Room.Share unused = room.take(Math.max(length, ROOM / MAX_AT_ONCE))) {
      WriteRequest request = new WriteRequest(unpack(body, length), cache, counters);
      for (List<Sample> batch = request.next(); !batch.isEmpty(); batch = request.next()) {
        count(batch, intake.accept(batch));
      }
    }
  }

  private void count(List<Sample> batch, Receipt receipt) {
    counters.add(Counter.SAMPLES, receipt.accepted());
    counters.add(Counter.LATE_SAMPLES, receipt.late());
    if (!receipt.rejections().isEmpty()) {
      Receipt.Rejection first = receipt.rejections().get(0);
      Sample sample = batch.get(first.index());
      counters.warn(
          Counter.REJECTED_SAMPLES,
          receipt.rejections().size(),
          first.reason() + " (" + sample.agent() + ", " + sample.module() + ")");
    }
  }

  /** A snappy block starts with its length, as the same varint that protobuf has. */
  private static int unpackedLength(byte[] body) throws Refusal {
    long length = new Wire(body, 0, body.length).varint();
    if (Long.compareUnsigned(length, MAX_UNPACKED) > 0) {
      throw Refusal.tooLarge("the unpacked body", MAX_UNPACKED);
    }
    return (int) length;
  }

  private static byte[] unpack(byte[] body, int length) throws Refusal {
    byte[] message = new byte[length];
    try {
      new SnappyDecompressor().decompress(body, 0, body.length, message, 0, length);
      return message;
    } catch (MalformedInputException | IllegalArgumentException e) {
      throw Refusal.malformed("the body is not a snappy block: " + e.getMessage());
    }
  }
}
