package org.tocsin.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class UncolouredTest {
  @Test
  void dropsOnlyColoursWhereverTheWritesAreSplit() throws IOException {
    byte[] bytes = "\033[1;31mé\033[m [1m \033x \033\033[0m\033[2J \033[".getBytes(UTF_8);
    for (int cut = 0; cut <= bytes.length; cut++) {
      ByteArrayOutputStream shown = new ByteArrayOutputStream();
      try (OutputStream filter = new Uncoloured(shown)) {
        filter.write(bytes, 0, cut);
        filter.write(bytes, cut, bytes.length - cut);
      }
      assertThat(shown.toString(UTF_8)).isEqualTo("é [1m \033x \033\033[2J \033[");
    }
  }
}
