package org.tocsin.hardware.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GnokiircTest {
  @TempDir Path folder;

  @Test
  void readsTheGlobalSectionOnly() throws IOException {
    String text =
        """
        [global]
        #port = /dev/ttyS0
        port=/dev/ttyS1
        model = AT
        serial_baudrate = 9600
        handshake = hardware
        [phone_other]
        port = /dev/ttyS2
        """;
    assertThat(read(text))
        .isEqualTo(new PortSettings(Path.of("/dev/ttyS1"), 9600, FlowControl.HARDWARE));
  }

  @Test
  void hasGnokiisDefaultSpeed() throws IOException {
    assertThat(read("[global]\nport = /dev/ttyS0\n").speed()).isEqualTo(19_200);
  }

  @Test
  void namesWhatIsWrong() {
    assertThatThrownBy(() -> read("[global]\nport = aa:bb:cc:dd:ee:ff\n"))
        .hasMessageContainingAll("gnokiirc", "no serial device");
    assertThatThrownBy(() -> read("[global]\nport = /dev/ttyS0\nserial_baudrate = fast\n"))
        .hasMessageContaining("serial_baudrate");
    assertThatThrownBy(() -> Gnokiirc.read(folder)).hasMessageContaining("not a readable file");
  }

  private PortSettings read(String text) throws IOException {
    return Gnokiirc.read(Files.writeString(folder.resolve("gnokiirc"), text));
  }
}
