package org.tocsin.hardware.serial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;

/** Says why a port cannot be opened, and what to do about it. */
final class PortAccess {
  private static final Path LOCK_FOLDER = Path.of("/var/lock");

  /** Also what jSerialComm reports for a port that is open in this process. */
  private static final int NO_SUCH_FILE = 2;

  private static final int LOCKED = 11;
  private static final int NO_PERMISSION = 13;
  private static final int BUSY = 16;
  private static final int NOT_A_TERMINAL = 25;

  private PortAccess() {}

  /** Returns what stands in the way, as far as that shows without opening the port. */
  static Optional<String> obstacle(Path device) {
    if (!Files.exists(device)) {
      return Optional.of(device + " does not exist: is the modem plugged in?");
    }
    if (Files.isRegularFile(device) || Files.isDirectory(device)) {
      return Optional.of(explain(device, NOT_A_TERMINAL));
    }
    if (!Files.isReadable(device) || !Files.isWritable(device)) {
      return Optional.of(explain(device, NO_PERMISSION));
    }
    return lockHolder(device, LOCK_FOLDER).map(pid -> device + " is in use by process " + pid);
  }

  /** Explains the error number of a failed opening. */
  static String explain(Path device, int error) {
    return switch (error) {
      case NO_PERMISSION -> "no permission for " + device + remedy(device);
      case NO_SUCH_FILE, LOCKED, BUSY ->
          device + " is in use: stop ModemManager, gammu-smsd or whatever else has it open";
      case NOT_A_TERMINAL -> device + " is not a serial port";
      default -> "cannot open " + device + ": system error " + error;
    };
  }

  /** Returns the live process that holds a UUCP lock file, as gnokii and minicom make them. */
  static Optional<Long> lockHolder(Path device, Path lockFolder) {
    try {
      Path lock = lockFolder.resolve("LCK.." + device.toRealPath().getFileName());
      if (!Files.isRegularFile(lock)) {
        return Optional.empty();
      }
      String pid = Files.readString(lock, ISO_8859_1).strip().replaceFirst("(?s)\\s.*", "");
      return ProcessHandle.of(Long.parseLong(pid)).map(ProcessHandle::pid);
    } catch (IOException | NumberFormatException unreadable) {
      return Optional.empty();
    }
  }

  private static String remedy(Path device) {
    String user = System.getProperty("user.name");
    try {
      PosixFileAttributes file = Files.readAttributes(device, PosixFileAttributes.class);
      String group = file.group().getName();
      if (file.permissions().contains(PosixFilePermission.GROUP_WRITE) && !group.equals("root")) {
        return ": add the user %s to the group %s (usermod -aG %s %s) and restart"
            .formatted(user, group, group, user);
      }
      return ": it belongs to %s:%s; give it to a group of the user %s with a udev rule"
          .formatted(file.owner().getName(), group, user);
    } catch (IOException | UnsupportedOperationException e) {
      return " as the user " + user;
    }
  }
}
