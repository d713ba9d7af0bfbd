package org.tocsin.command.sms.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.tocsin.command.sms.ModemReport;
import org.tocsin.command.sms.Modems;
import org.tocsin.command.sms.Words;

/** Shows the modems' state. */
@Service
@Command(
    scope = "tocsin",
    name = "sms-status",
    description = "Shows each modem's SIM, registration and signal, as of its latest check.")
public final class StatusAction implements Action {
  @Reference @Nullable Modems modems;

  @Option(name = "--json", description = "Print JSON instead of a table")
  boolean json;

  @Override
  public @Nullable Object execute() {
    Modems service = requireNonNull(modems);
    Map<String, Path> devices = service.devices();
    new Listing<ModemReport>()
        .text("modem", ModemReport::name)
        .text("device", modem -> Objects.toString(devices.get(modem.name()), ""))
        .text("state", modem -> Words.lower(modem.status().state()))
        .text("sim", modem -> Words.lower(modem.status().sim()))
        .text("registration", modem -> Words.lower(modem.status().registration()))
        .number("signal_dbm", modem -> modem.status().signal())
        .text("model", modem -> modem.status().model())
        .text(
            "problem", modem -> (modem.status().problem() + " " + modem.status().warning()).strip())
        .print(service.reports(), json, Modems.UNCONFIGURED, System.out);
    return null;
  }
}
