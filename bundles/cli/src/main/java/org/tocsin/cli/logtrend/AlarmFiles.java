package org.tocsin.cli.logtrend;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tocsin.cli.offline.CheckCommand;
import picocli.CommandLine;

/** Files on their way into the folder of definitions, where one bad file would stop all reloads. */
final class AlarmFiles {
  private final Path folder;
  private final Map<String, Path> byName = new TreeMap<>();
  private final Map<String, byte[]> replaced = new HashMap<>();

  AlarmFiles(Path folder) {
    this.folder = folder;
  }

  static boolean isReadByServer(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.toLowerCase(Locale.ROOT).endsWith(".xml") && !name.startsWith(".");
  }

  void add(Path file) throws ToolException, IOException {
    String own = String.valueOf(file.getFileName());
    String name = isReadByServer(file) ? own : own.replaceFirst("^\\.+", "") + ".xml";
    Path rival = byName.put(name, file);
    if (rival != null && !Files.isSameFile(rival, file)) {
      throw new ToolException(rival + " and " + file + " would both be installed as " + name);
    }
  }

  /** Checks the folder as it would be with the files in it, and returns the files' warnings. */
  List<String> check() throws ToolException, IOException {
    Map<String, Path> future = new TreeMap<>();
    try (Stream<Path> present = Files.list(Files.createDirectories(folder))) {
      present.forEach(entry -> future.put(String.valueOf(entry.getFileName()), entry));
    }
    future.putAll(byName);
    StringWriter messages = new StringWriter();
    Path links = Files.createTempDirectory("tocsin-alarms");
    int exitCode;
    try {
      for (Map.Entry<String, Path> entry : future.entrySet()) {
        Files.createSymbolicLink(links.resolve(entry.getKey()), entry.getValue().toAbsolutePath());
      }
      exitCode =
          new CommandLine(new CheckCommand())
              .setOut(new PrintWriter(Writer.nullWriter()))
              .setErr(new PrintWriter(messages, true))
              .execute(links.toString());
    } finally {
      for (String name : future.keySet()) {
        Files.deleteIfExists(links.resolve(name));
      }
      Files.delete(links);
    }
    List<String> lines =
        messages.toString().lines().map(line -> withRealPaths(line, links)).toList();
    if (exitCode != 0) {
      throw new ToolException("nothing is installed:\n" + String.join("\n", lines));
    }
    return lines.stream()
        .filter(line -> byName.values().stream().anyMatch(file -> line.startsWith(file + ":")))
        .toList();
  }

  /** Copies the files in, and says for each what was done. */
  List<String> install() throws IOException {
    List<String> accounts = new ArrayList<>();
    for (Map.Entry<String, Path> entry : byName.entrySet()) {
      Path target = folder.resolve(entry.getKey());
      boolean existed = Files.exists(target);
      if (existed) {
        replaced.put(entry.getKey(), Files.readAllBytes(target));
      }
      write(entry.getKey(), Files.readAllBytes(entry.getValue()));
      accounts.add((existed ? "Replaced " : "Installed ") + target);
    }
    return accounts;
  }

  /** Puts the folder back as it was before {@link #install}. */
  void undo() throws IOException {
    for (String name : byName.keySet()) {
      byte[] former = replaced.get(name);
      if (former == null) {
        Files.delete(folder.resolve(name));
      } else {
        write(name, former);
      }
    }
  }

  private String withRealPaths(String message, Path links) {
    String real = message;
    for (Map.Entry<String, Path> entry : byName.entrySet()) {
      real = real.replace(links.resolve(entry.getKey()) + ":", entry.getValue() + ":");
    }
    return real.replace(links.toString(), folder.toString());
  }

  /** The server skips hidden files, so it never sees half of one. */
  private void write(String name, byte[] content) throws IOException {
    Path hidden = Files.write(folder.resolve("." + name + ".new"), content);
    Files.move(hidden, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }
}
