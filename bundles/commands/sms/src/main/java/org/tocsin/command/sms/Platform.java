package org.tocsin.command.sms;

import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import org.tocsin.hardware.at.Ticker;
import org.tocsin.hardware.modem.Modem;
import org.tocsin.hardware.serial.SerialLine;

/**
 * What the Command takes from its surroundings, and what tests replace.
 *
 * @param folder where it keeps its files
 * @param pace the real time between two rounds of each background task
 */
record Platform(
    Path folder, Modem.Connector connector, Ticker ticker, InstantSource clock, Duration pace) {

  static Platform in(Path installation) {
    return new Platform(
        installation.resolve("var").resolve("sms"),
        SerialLine::open,
        Ticker.SYSTEM,
        InstantSource.system(),
        Duration.ofSeconds(1));
  }
}
