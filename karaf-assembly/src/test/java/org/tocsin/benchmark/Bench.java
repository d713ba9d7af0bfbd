package org.tocsin.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * What all scenarios of a run share.
 *
 * @param length of a measurement
 * @param files the series whose size on disk is wanted
 */
record Bench(Path scratch, Duration warmUp, Duration length, List<Path> files) {

  Path newFolder() throws IOException {
    return Files.createTempDirectory(scratch, "run");
  }
}
