package org.tocsin.hardware.serial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.hardware.at.Line;
import org.tocsin.hardware.at.Ticker;
import org.tocsin.hardware.emulator.ModemEmulator;
import org.tocsin.hardware.emulator.PseudoTerminal;
import org.tocsin.hardware.modem.Modem;
import org.tocsin.hardware.modem.ModemSettings;
import org.tocsin.hardware.modem.PinMemory;
import org.tocsin.hardware.modem.SendResult;
import org.tocsin.hardware.pdu.PhoneNumber;
import org.tocsin.hardware.pdu.Sms;

/** Runs jSerialComm on real pseudo-terminals. */
class SerialLineTest {
  @TempDir Path folder;
  private Path link;
  private PortSettings port;

  @BeforeEach
  void name() {
    link = folder.resolve("modem");
    port = new PortSettings(link, 115_200, FlowControl.NONE);
  }

  @Test
  void followsItsLinkToADeviceWithAnotherName() throws Exception {
    ModemEmulator device = new ModemEmulator();
    ModemSettings settings =
        new ModemSettings(port, () -> "", null, List.of(), ModemSettings.Mode.AUTO, 3, false);
    PinMemory pins = new PinMemory(folder.resolve("pins"));
    Sms sms = new Sms(PhoneNumber.parse("+447700900123").orElseThrow(), "hello", "");
    try (Modem modem =
            new Modem(() -> settings, SerialLine::open, pins, item -> {}, Ticker.SYSTEM);
        PseudoTerminal next = PseudoTerminal.open(device, folder.resolve("next"))) {
      try (PseudoTerminal first = PseudoTerminal.open(new ModemEmulator(), link)) {
        assertThat(first.device()).isNotEqualTo(next.device());
        assertThat(modem.send(sms, Duration.ofSeconds(30), true))
            .isInstanceOf(SendResult.Sent.class);
      }
      modem.poll();
      assertThat(modem.status().problem()).isEqualTo(link + " was disconnected");
      Files.createSymbolicLink(link, next.device());
      await().until(() -> modem.send(sms, Duration.ofSeconds(30), true) instanceof SendResult.Sent);
      assertThat(device.sent()).hasSize(1);
    }
  }

  @Test
  void aWaitingReadEndsOnAnInterruptOrAnUnplug() throws Exception {
    PseudoTerminal terminal = PseudoTerminal.open(new ModemEmulator(), link);
    try (terminal;
        Line line = SerialLine.open(port)) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> line.read(Duration.ofHours(1)))
          .isInstanceOf(InterruptedException.class);
      terminal.close();
      assertThatThrownBy(() -> line.read(Duration.ofHours(1))).hasMessageContaining("disconnected");
    }
  }

  @Test
  void saysThatAPortIsInUse() throws Exception {
    try (PseudoTerminal terminal = PseudoTerminal.open(new ModemEmulator(), link);
        Line first = SerialLine.open(port)) {
      assertThatThrownBy(() -> SerialLine.open(port))
          .hasMessageContaining(terminal.link() + " is in use");
      first.write("AT\r".getBytes(UTF_8));
      assertThat(first.read(Duration.ofSeconds(10))).isNotEmpty();
    }
  }

  @Test
  void saysThatAPathIsNoPort() throws Exception {
    assertThatThrownBy(() -> SerialLine.open(port)).hasMessageContaining("does not exist");
    Files.writeString(link, "keep");
    assertThatThrownBy(() -> SerialLine.open(port)).hasMessageContaining("not a serial port");
    assertThat(link).hasContent("keep");
  }

  @Test
  void namesTheGroupOfAForbiddenPort() throws Exception {
    try (PseudoTerminal terminal = PseudoTerminal.open(new ModemEmulator(), link)) {
      Files.setPosixFilePermissions(
          terminal.device(), PosixFilePermissions.fromString("rw-rw----"));
      String group = Files.readAttributes(link, PosixFileAttributes.class).group().getName();
      assertThat(PortAccess.explain(link, 13))
          .contains("no permission", group, System.getProperty("user.name"));
    }
  }

  @Test
  void heedsTheLockFileOfALiveProcessOnly() throws Exception {
    Files.createFile(link);
    long pid = ProcessHandle.current().pid();
    Files.writeString(folder.resolve("LCK..modem"), "%10d gnokii\n".formatted(pid));
    assertThat(PortAccess.lockHolder(link, folder)).contains(pid);
    Files.writeString(folder.resolve("LCK..modem"), "999999999\n");
    assertThat(PortAccess.lockHolder(link, folder)).isEmpty();
  }
}
