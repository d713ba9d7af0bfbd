package org.tocsin.hardware.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A serial port of this machine. Nothing is opened to learn this.
 *
 * @param usbId vendor and product as in {@code 12d1:1506}, or empty
 * @param links the names that lead to it and survive a replug
 * @param problem why it cannot be opened, or empty
 */
public record PortInfo(
    Path device, String description, String usbId, List<Path> links, String problem) {

  /** Lists the ports that the system knows, and those of the given paths that exist. */
  public static List<PortInfo> list(List<Path> alsoThese) throws IOException {
    Set<Path> names = new LinkedHashSet<>(alsoThese);
    names.addAll(entries(Path.of("/dev"), "tocsin-modem*"));
    names.addAll(entries(Path.of("/dev/serial/by-id"), "*"));
    Map<Path, PortInfo> ports = new TreeMap<>();
    for (SerialPort port : systemPorts()) {
      String usbId =
          port.getVendorID() <= 0
              ? ""
              : "%04x:%04x".formatted(port.getVendorID(), port.getProductID());
      Path device = Path.of(port.getSystemPortPath());
      ports.put(device, describe(device, port.getPortDescription(), usbId, names));
    }
    for (Path name : alsoThese) {
      if (Files.exists(name)) {
        ports.computeIfAbsent(target(name), device -> describe(device, "", "", names));
      }
    }
    return List.copyOf(ports.values());
  }

  /** Tells whether a path leads to this port. */
  public boolean isAt(Path name) {
    return target(name).equals(device);
  }

  private static PortInfo describe(Path device, String description, String usbId, Set<Path> names) {
    List<Path> links =
        names.stream().filter(name -> !name.equals(device) && target(name).equals(device)).toList();
    return new PortInfo(device, description, usbId, links, PortAccess.obstacle(device).orElse(""));
  }

  private static SerialPort[] systemPorts() throws IOException {
    try {
      return SerialPort.getCommPorts();
    } catch (LinkageError e) {
      throw new IOException("cannot load the serial port library: " + e, e);
    }
  }

  private static Path target(Path name) {
    try {
      return name.toRealPath();
    } catch (IOException dangling) {
      return name;
    }
  }

  private static Set<Path> entries(Path folder, String glob) throws IOException {
    Set<Path> entries = new TreeSet<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, glob)) {
        stream.forEach(entries::add);
      }
    }
    return entries;
  }
}
