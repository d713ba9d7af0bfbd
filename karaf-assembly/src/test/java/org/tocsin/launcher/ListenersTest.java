package org.tocsin.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListenersTest {
  @TempDir private Path etc;

  @Test
  void defaultsToLoopback() throws Exception {
    assertThat(Listeners.read(etc.resolve("missing.cfg"), Map.of()).describe())
        .isEqualTo("HTTP on 127.0.0.1:8181, SSH on 127.0.0.1:8101");
  }

  @Test
  void theEnvironmentBeatsTheFile() throws Exception {
    Listeners listeners =
        read("http_host = 0.0.0.0\nhttp_port = 80 \nssh_port = 22", "TOCSIN_SSH_PORT", "2222");
    assertThat(listeners.describe()).isEqualTo("HTTP on 0.0.0.0:80, SSH on 127.0.0.1:2222");
  }

  @ParameterizedTest
  @CsvSource({
    "http_port = 65536, '', listeners.cfg: http_port must be a port",
    "ssh_port = 0, '', listeners.cfg: ssh_port must be a port",
    "port = 80, '', unknown key port",
    "'', eighty, TOCSIN_HTTP_PORT must be a port"
  })
  void namesThePlaceOfAMistake(String settings, String httpPort, String message) {
    assertThatThrownBy(() -> read(settings, "TOCSIN_HTTP_PORT", httpPort))
        .isInstanceOf(StartException.class)
        .hasMessageContaining(message);
  }

  private Listeners read(String settings, String variable, String value) throws Exception {
    Path file = Files.writeString(etc.resolve("listeners.cfg"), settings);
    return Listeners.read(file, Map.of(variable, value));
  }
}
