package org.tocsin.command.sms;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.hardware.emulator.ModemEmulator;

/** Gives each test a fresh {@link Rig} with one modem plugged in. */
abstract class OnTheRig {
  Rig rig;
  ModemEmulator modem;

  @BeforeEach
  final void setUpRig(@TempDir Path folder) throws IOException {
    rig = new Rig(folder);
    modem = rig.plug("main");
  }

  @AfterEach
  final void closeRig() throws IOException {
    rig.close();
  }
}
