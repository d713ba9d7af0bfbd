package org.tocsin.collector.runtime.server;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.tocsin.api.intake.Input.Count;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.batch.Wire;
import org.tocsin.core.input.Packet;
import org.tocsin.core.input.PacketIntake;
import org.tocsin.core.text.Names;

/** Gives batches to the intake, and counts what becomes of them. */
final class Feed {
  static final int MAX_REASONS = 10;

  private final AtomicLong samples = new AtomicLong();
  private final AtomicLong alarms = new AtomicLong();
  private final AtomicLong rejected = new AtomicLong();

  /** Stores batches that have one origin. */
  Wire.Answer store(PacketIntake intake, List<Batch> batches) throws UnavailableException {
    Packet packet = Packets.of(batches);
    Receipt receipt = intake.accept(packet);
    samples.addAndGet(receipt.accepted());
    alarms.addAndGet(packet.occurrences().size());
    rejected.addAndGet(receipt.rejections().size());
    return new Wire.Answer(
        receipt.accepted(),
        receipt.rejections().size(),
        receipt.rejections().stream()
            .limit(MAX_REASONS)
            .map(
                one ->
                    Names.quote(packet.samples().get(one.index()).module()) + ": " + one.reason())
            .toList());
  }

  List<Count> counts() {
    return List.of(
        new Count("samples", samples.get()),
        new Count("alarms", alarms.get()),
        new Count("rejected_samples", rejected.get()));
  }
}
