package org.tocsin.hardware.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @TempDir Path folder;

  @Test
  void printsWhatIsSentAndRemovesItsLinkOnQuit() throws Exception {
    Path link = folder.resolve("modem");
    Process program = start(link.toString(), "signal 9");
    try (BufferedReader out = program.inputReader(UTF_8);
        Writer in = program.outputWriter(UTF_8)) {
      assertThat(out.readLine()).isEqualTo("Modem ready: device = " + link);
      try (FileOutputStream port = new FileOutputStream(link.toFile())) {
        port.write("AT+CMGF=1\rAT+CMGS=\"+447700900123\"\rhello\032".getBytes(UTF_8));
        assertThat(out.readLine()).isEqualTo("SMS to +447700900123: hello");
      }
      in.append("fault wet\nsignal high\nquit\n").flush();
      assertThat(out.lines())
          .containsExactly(
              "modem-emulator: no fault wet; try help",
              "modem-emulator: signal takes a number, not high");
      assertThat(program.waitFor()).isZero();
      assertThat(Files.isSymbolicLink(link)).isFalse();
    } finally {
      program.destroyForcibly();
    }
  }

  @Test
  void neverReplacesAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "keep");
    assertThatThrownBy(() -> PseudoTerminal.open(new ModemEmulator(), file))
        .hasMessageContaining("cannot create the link");
    assertThat(file).hasContent("keep");
  }

  private static Process start(String... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder.start();
  }
}
