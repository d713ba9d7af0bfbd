package org.tocsin.command.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFileTest {
  @TempDir Path installation;

  @Test
  void isReplacedWholeAndOnlyItsOwnerCanReadIt() throws IOException {
    StateFile file = new StateFile(installation, "demo", "state");
    assertThat(file.read()).isEmpty();
    file.write("a longer first text");
    file.write("second");
    Path path = installation.resolve("var/demo/state");
    assertThat(file.read()).contains("second");
    assertThat(path.getParent().toFile().list()).containsExactly("state");
    assertThat(Files.getPosixFilePermissions(path))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void namesItselfWhenItCannotBeWritten() throws IOException {
    Files.createFile(installation.resolve("var"));
    assertThatIOException()
        .isThrownBy(() -> new StateFile(installation, "demo", "state").write("text"))
        .withMessageContaining("cannot write " + installation.resolve("var/demo/state"));
  }
}
