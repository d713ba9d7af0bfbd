package org.tocsin.server.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RollingLogTest {
  @TempDir Path folder;

  @Test
  void keepsTheNewestLinesInABoundedNumberOfFiles() throws IOException {
    RollingLog log = new RollingLog(folder.resolve("log"), 4, 2);
    for (int line = 1; line <= 7; line++) {
      log.append(Integer.toString(line));
    }

    assertThat(folder.resolve("log")).hasContent("7");
    assertThat(folder.resolve("log.1")).hasContent("5\n6");
    assertThat(folder.resolve("log.2")).hasContent("3\n4");
    assertThat(folder.resolve("log.3")).doesNotExist();
  }

  @Test
  void losesNoLineWhenItCannotRoll() throws IOException {
    Files.createDirectories(folder.resolve("log.1/in-the-way"));
    RollingLog log = new RollingLog(folder.resolve("log"), 1, 1);

    log.append("1");
    log.append("2");

    assertThat(folder.resolve("log")).hasContent("1\n2");
  }
}
