package org.tocsin.hardware.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What the modem says, framed as V.250 has it and disturbed as the faults demand. */
final class Output {
  private static final List<String> CHATTER =
      List.of("^RSSI: 17", "RING", "+CREG: 2", "+CMTI: \"SM\",1", "NO CARRIER", "+CIEV: 2,3");

  private final Set<Fault> faults;
  private Consumer<byte[]> host = bytes -> {};
  private int chatterCount;

  Output(Set<Fault> faults) {
    this.faults = faults;
  }

  void connect(Consumer<byte[]> newHost) {
    host = newHost;
  }

  void line(String text) {
    chatter();
    raw("\r\n" + text + "\r\n");
  }

  /** Writes a message's header and its body in hex. */
  void hexEntry(String header, String body) {
    line(header);
    chatter();
    raw(body + "\r\n");
  }

  void prompt() {
    chatter();
    raw("\r\n> ");
  }

  void raw(String text) {
    if (faults.contains(Fault.MUTE)) {
      return;
    }
    byte[] bytes = text.getBytes(ISO_8859_1);
    if (!faults.contains(Fault.BYTE_BY_BYTE)) {
      host.accept(bytes);
      return;
    }
    for (byte single : bytes) {
      host.accept(new byte[] {single});
    }
  }

  private void chatter() {
    if (faults.contains(Fault.CHATTER)) {
      raw("\r\n" + CHATTER.get(chatterCount++ % CHATTER.size()) + "\r\n");
    }
  }
}
