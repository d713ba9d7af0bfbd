package org.tocsin.command.sms.shell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.tocsin.command.sms.Modems;
import org.tocsin.hardware.serial.PortInfo;

/** Lists serial ports. */
@Service
@Command(
    scope = "tocsin",
    name = "sms-ports",
    description = "Lists the serial ports, with their stable names, without opening any.")
public final class PortsAction implements Action {
  @Reference @Nullable Modems modems;

  @Option(name = "--json", description = "Print JSON instead of a table")
  boolean json;

  @Override
  public @Nullable Object execute() throws IOException {
    Map<String, Path> devices = requireNonNull(modems).devices();
    new Listing<PortInfo>()
        .text("port", port -> port.device().toString())
        .list("stable_names", PortInfo::links)
        .text("description", PortInfo::description)
        .text("usb_id", PortInfo::usbId)
        .text("modem", port -> usersOf(port, devices))
        .text("problem", PortInfo::problem)
        .print(
            PortInfo.list(List.copyOf(devices.values())),
            json,
            "no serial port was found",
            System.out);
    return null;
  }

  private static String usersOf(PortInfo port, Map<String, Path> devices) {
    return devices.entrySet().stream()
        .filter(modem -> port.isAt(modem.getValue()))
        .map(Map.Entry::getKey)
        .collect(Collectors.joining(", "));
  }
}
