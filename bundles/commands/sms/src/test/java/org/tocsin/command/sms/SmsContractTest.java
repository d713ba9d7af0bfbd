package org.tocsin.command.sms;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.hardware.emulator.Fault;
import org.tocsin.hardware.emulator.ModemEmulator;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;

class SmsContractTest extends CommandContract {
  private static final String PIN = "48151623";

  private Rig rig;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    rig = new Rig(folder);
  }

  @AfterEach
  void tearDown() throws IOException {
    rig.close();
  }

  @Override
  protected Scenario delivering() throws IOException {
    return scenario(modem -> modem.requirePin(PIN, Duration.ZERO));
  }

  @Override
  protected Scenario unavailable() throws IOException {
    return scenario(modem -> modem.requirePin("1234", Duration.ZERO));
  }

  @Override
  protected Scenario refusing() throws IOException {
    return scenario(modem -> modem.failSends(1));
  }

  @Override
  protected Optional<Scenario> hanging() throws IOException {
    return Optional.of(scenario(modem -> modem.inject(Fault.NO_ANSWER)));
  }

  private Scenario scenario(Consumer<ModemEmulator> behaviour) throws IOException {
    behaviour.accept(rig.plug("main"));
    rig.settings.put("pin", PIN);
    SmsCommand command = rig.start();
    return new Scenario(command, Rig.message()).withSecret(PIN).onWithdrawal(command::deactivate);
  }
}
