package org.tocsin.command.sms;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Outcome;

/** What this bundle's shell commands need of its Command. No other bundle can see it. */
public interface Modems {

  /** What to tell an operator who has configured no modem. */
  String UNCONFIGURED = "no modem is configured: set device in " + Settings.FILE;

  /** Returns the state of each modem, in the configured order, without blocking. */
  List<ModemReport> reports();

  /** Returns the device of each modem whose settings name one. */
  Map<String, Path> devices();

  /**
   * Sends a text, once.
   *
   * @param modem the only modem to use, or null to fail over as an alert does
   */
  Outcome send(String number, String text, @Nullable String modem) throws InterruptedException;
}
