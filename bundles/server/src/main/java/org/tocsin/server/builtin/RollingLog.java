package org.tocsin.server.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DSYNC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;

/**
 * A file of lines that cannot fill the disk. When it is full it becomes {@code FILE.1}, which
 * becomes {@code FILE.2}, and so on. It is for one writer at a time.
 */
record RollingLog(Path file, long maxBytes, int olderFiles) {
  /** Returns once the line is on disk. */
  void append(String line) throws IOException {
    if (file.toFile().length() >= maxBytes) {
      roll();
    }
    Files.write(file, (line + "\n").getBytes(UTF_8), CREATE, APPEND, DSYNC);
  }

  private void roll() {
    try {
      for (int age = olderFiles; age > 0; age--) {
        if (Files.exists(aged(age - 1))) {
          Files.move(aged(age - 1), aged(age), ATOMIC_MOVE);
        }
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(RollingLog.class).warn("{} goes on growing: {}", file, e.toString());
    }
  }

  private Path aged(int age) {
    return age == 0 ? file : Path.of(file + "." + age);
  }
}
