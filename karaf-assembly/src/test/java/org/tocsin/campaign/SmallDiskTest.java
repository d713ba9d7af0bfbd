package org.tocsin.campaign;

import static org.assertj.core.api.Assertions.assertThatIOException;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallDiskTest {
  @Test
  void refusesAFolderOnAnyOtherDisk(@TempDir Path folder) {
    assertThatIOException()
        .isThrownBy(() -> new SmallDisk(folder))
        .withMessageContaining("is not a disk made by");
  }
}
