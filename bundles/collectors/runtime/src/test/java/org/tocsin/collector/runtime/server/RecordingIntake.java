package org.tocsin.collector.runtime.server;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.input.Packet;
import org.tocsin.core.input.PacketIntake;

/** Keeps the packets that it is given, unless it is away. */
final class RecordingIntake implements PacketIntake {
  final List<Packet> packets = new CopyOnWriteArrayList<>();
  volatile boolean away;

  @Override
  public Receipt accept(Packet packet) throws UnavailableException {
    if (away) {
      throw new UnavailableException("the store is away");
    }
    packets.add(packet);
    return new Receipt(packet.samples().size(), 0, List.of());
  }

  List<Packet> of(String agent) {
    return packets.stream().filter(packet -> packet.agent().equals(agent)).toList();
  }
}
