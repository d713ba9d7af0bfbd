package org.tocsin.command.sms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.hardware.modem.ModemSettings;
import org.tocsin.hardware.serial.FlowControl;
import org.tocsin.hardware.serial.PortSettings;

class SettingsTest {
  @TempDir Path folder;

  @Test
  void furtherModemsFollowByNameAndInheritNoPin() throws IOException {
    Settings settings =
        Settings.of(
            Map.of(
                "modem.b.device", "/dev/b",
                "modem.a.device", "/dev/a",
                "modem.c.pin", "1111",
                "device", "/dev/m",
                "pin", "4321",
                "max_parts", 5,
                "service.pid", "x"));
    assertThat(settings.modems().keySet()).containsExactly("main", "a", "b");
    assertThat(settings.modems().get("main").read().pin().read()).isEqualTo("4321");
    assertThat(settings.modems().get("a").read().pin().read()).isEmpty();
    assertThat(settings.modems().get("a").read().maxParts()).isEqualTo(5);
    assertThat(settings.ignoredKeys()).containsExactly("modem.c.pin");
    assertThat(settings.toString()).doesNotContain("4321");
  }

  @Test
  void keysOverrideAGnokiirc() throws IOException {
    Path file = folder.resolve("gnokiirc");
    Files.writeString(file, "[global]\nport = /dev/ttyS1\nserial_baudrate = 9600\n");
    assertThat(read(Map.of("gnokiirc", file.toString(), "flow_control", "Hardware")).port())
        .isEqualTo(new PortSettings(Path.of("/dev/ttyS1"), 9600, FlowControl.HARDWARE));
  }

  @Test
  void splitsInitCommandsOnlyBeforeAt() throws IOException {
    assertThat(read(Map.of("device", "/dev/m", "init", "AT+A=1;+B=2; at^C ;")).initCommands())
        .containsExactly("AT+A=1;+B=2", "at^C");
  }

  @ParameterizedTest
  @CsvSource({
    "max_parts, 11, from 1 to 10",
    "flow_control, rts, 'one of [none, hardware, software]'",
    "delivery_reports, yes, 'one of [true, false]'",
    "service_centre, none, a phone number",
    "init, +CFUN=1, starts with AT",
    "init, AT+CPIN=1234, could block the SIM"
  })
  void namesTheKeyAndTheCause(String key, String value, String cause) {
    assertThatThrownBy(() -> read(Map.of("device", "/dev/m", key, value)))
        .hasMessageStartingWith(key + ": ")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("1234");
  }

  @Test
  void theShippedFileIsInertAndShowsEveryKey() throws IOException {
    String shipped = Files.readString(Path.of("src/main/cfg/org.tocsin.command.sms.cfg"));
    assertThat(shipped.lines()).allMatch(line -> line.isEmpty() || line.startsWith("#"));
    Map<String, String> examples = new HashMap<>();
    Pattern.compile("(?m)^#(\\S+) = (.*)")
        .matcher(shipped)
        .results()
        .forEach(key -> examples.put(key.group(1), key.group(2)));
    Settings settings = Settings.of(examples);
    assertThat(settings.ignoredKeys()).isEmpty();
    assertThat(settings.modems().get("main").values()).containsOnlyKeys(ModemKeys.Key.values());
  }

  private static ModemSettings read(Map<String, String> properties) throws IOException {
    return Settings.of(properties).modems().get("main").read();
  }
}
