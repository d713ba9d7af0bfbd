package org.tocsin.hardware.serial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the port from the {@code [global]} section of gnokii's configuration file. */
public final class Gnokiirc {
  private static final Pattern ENTRY = Pattern.compile("(\\w+)\\s*=\\s*(.*)");
  private static final String GNOKII_SPEED = "19200";

  private Gnokiirc() {}

  /** Reads {@code port}, {@code serial_baudrate} and {@code handshake}. */
  public static PortSettings read(Path file) throws IOException {
    Map<String, String> global = globalSection(file);
    String port = global.getOrDefault("port", "");
    String speed = global.getOrDefault("serial_baudrate", GNOKII_SPEED);
    if (!port.startsWith("/")) {
      throw new IOException(file + ": [global] names no serial device as its port");
    }
    if (!speed.matches("[1-9]\\d{2,6}")) {
      throw new IOException(file + ": serial_baudrate is not a speed: " + speed);
    }
    FlowControl flow =
        switch (global.getOrDefault("handshake", "").toLowerCase(Locale.ROOT)) {
          case "hardware", "rtscts" -> FlowControl.HARDWARE;
          case "software", "xonxoff" -> FlowControl.SOFTWARE;
          default -> FlowControl.NONE;
        };
    return new PortSettings(Path.of(port), Integer.parseInt(speed), flow);
  }

  private static Map<String, String> globalSection(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new IOException(file + " is not a readable file");
    }
    Map<String, String> entries = new HashMap<>();
    boolean global = false;
    for (String raw : Files.readAllLines(file, ISO_8859_1)) {
      String line = raw.strip();
      Matcher entry = ENTRY.matcher(line);
      if (line.startsWith("[")) {
        global = line.startsWith("[global]");
      } else if (global && entry.matches()) {
        entries.put(entry.group(1), entry.group(2));
      }
    }
    return entries;
  }
}
