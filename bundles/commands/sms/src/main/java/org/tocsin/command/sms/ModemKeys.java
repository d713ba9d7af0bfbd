package org.tocsin.command.sms;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.command.support.Secrets;
import org.tocsin.hardware.modem.ModemSettings;
import org.tocsin.hardware.pdu.PhoneNumber;
import org.tocsin.hardware.serial.FlowControl;
import org.tocsin.hardware.serial.Gnokiirc;
import org.tocsin.hardware.serial.PortSettings;

/**
 * One modem's settings as they are written. They are checked each time the port is opened, so a
 * mistake shows as that modem's problem and leaves the others working.
 *
 * @param prefix what precedes the modem's own keys, for errors
 */
record ModemKeys(String prefix, Map<Key, String> values)
    implements ModemSettings.Source<ModemSettings> {
  private static final int DEFAULT_SPEED = 115_200;

  /** The keys, each spelt as its name in lower case. */
  enum Key {
    DEVICE,
    SPEED,
    FLOW_CONTROL,
    GNOKIIRC,
    PIN,
    SERVICE_CENTRE,
    INIT,
    MODE,
    MAX_PARTS,
    DELIVERY_REPORTS;

    /** Tells whether it is written once for all modems. */
    boolean isShared() {
      return this == MAX_PARTS || this == DELIVERY_REPORTS;
    }
  }

  @Override
  public ModemSettings read() throws IOException {
    return new ModemSettings(
        port(),
        () -> Secrets.resolve(nameOf(Key.PIN), values.getOrDefault(Key.PIN, "")),
        serviceCentre(),
        initCommands(),
        choice(Key.MODE, List.of(ModemSettings.Mode.values()), ModemSettings.Mode.AUTO),
        number(Key.MAX_PARTS, 1, 10, 3),
        choice(Key.DELIVERY_REPORTS, List.of(true, false), false));
  }

  /** Returns the device, unless the settings that name it are wrong. */
  Optional<Path> device() {
    try {
      return Optional.of(port().device());
    } catch (IOException shownInTheStatus) {
      return Optional.empty();
    }
  }

  /** Leaves the values out, since one is the PIN. */
  @Override
  public String toString() {
    return prefix + values.keySet();
  }

  private PortSettings port() throws IOException {
    PortSettings base =
        values.containsKey(Key.GNOKIIRC)
            ? Gnokiirc.read(path(Key.GNOKIIRC))
            : new PortSettings(path(Key.DEVICE), DEFAULT_SPEED, FlowControl.NONE);
    return new PortSettings(
        values.containsKey(Key.DEVICE) ? path(Key.DEVICE) : base.device(),
        number(Key.SPEED, 300, 4_000_000, base.speed()),
        choice(Key.FLOW_CONTROL, List.of(FlowControl.values()), base.flowControl()));
  }

  private @Nullable PhoneNumber serviceCentre() throws IOException {
    String text = values.get(Key.SERVICE_CENTRE);
    return text == null
        ? null
        : PhoneNumber.parse(text).orElseThrow(() -> invalid(Key.SERVICE_CENTRE, "a phone number"));
  }

  private List<String> initCommands() throws IOException {
    // A semicolon that no AT follows joins commands within one line.
    List<String> commands =
        Stream.of(values.getOrDefault(Key.INIT, "").split("(?i);\\s*(?=AT|$)"))
            .map(String::strip)
            .filter(command -> !command.isEmpty())
            .toList();
    for (String command : commands) {
      if (!command.matches("(?i)AT[ -~]*")) {
        throw new IOException(nameOf(Key.INIT) + ": each command is ASCII and starts with AT");
      }
      if (command.matches("(?i).*\\+(CPIN|CLCK|CPWD) *=.*")) {
        throw new IOException(
            nameOf(Key.INIT) + ": entering a PIN here could block the SIM; set " + nameOf(Key.PIN));
      }
    }
    return commands;
  }

  private Path path(Key key) throws IOException {
    try {
      return Path.of(values.getOrDefault(key, ""));
    } catch (InvalidPathException e) {
      throw invalid(key, "a path");
    }
  }

  private int number(Key key, int least, int most, int otherwise) throws IOException {
    String text = values.get(key);
    if (text == null) {
      return otherwise;
    }
    int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
    if (number < least || number > most) {
      throw invalid(key, "a number from " + least + " to " + most);
    }
    return number;
  }

  private <T> T choice(Key key, List<T> choices, T otherwise) throws IOException {
    String text = values.get(key);
    if (text == null) {
      return otherwise;
    }
    return choices.stream()
        .filter(choice -> choice.toString().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> invalid(key, "one of " + Words.lower(choices)));
  }

  private IOException invalid(Key key, String expected) {
    return new IOException(nameOf(key) + ": \"" + values.get(key) + "\" is not " + expected);
  }

  private String nameOf(Key key) {
    return (key.isShared() ? "" : prefix) + Words.lower(key);
  }
}
