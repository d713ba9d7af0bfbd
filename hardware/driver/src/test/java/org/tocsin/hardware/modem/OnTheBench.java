package org.tocsin.hardware.modem;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.hardware.emulator.Fault;
import org.tocsin.hardware.emulator.ModemEmulator;

/** Gives each test a fresh {@link Bench}. */
abstract class OnTheBench {
  Bench bench;
  ModemEmulator device;

  @BeforeEach
  final void setUpBench(@TempDir Path folder) {
    bench = new Bench(folder);
    device = bench.device;
  }

  /** Injects the faults that a text names, separated by blanks. */
  final void inject(String faults) {
    Stream.of(faults.split(" "))
        .filter(name -> !name.isEmpty())
        .map(Fault::valueOf)
        .forEach(device::inject);
  }

  final ModemStatus status() {
    return bench.modem.status();
  }
}
