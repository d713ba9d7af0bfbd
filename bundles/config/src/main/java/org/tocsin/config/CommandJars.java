package org.tocsin.config;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tocsin.api.command.Command;
import org.tocsin.core.message.CommandSpec;

/**
 * Reads the declarations of the Commands in bundle jars. Their classes are loaded for their
 * annotations, but none of their code runs.
 */
public final class CommandJars {
  private static final Pattern IMPLEMENTATION =
      Pattern.compile("<implementation\\s+class=\"([\\w.$]+)\"");

  /** A component that only refers to Commands names the interface too. */
  private static final Pattern PROVIDES_COMMAND =
      Pattern.compile("<provide\\s+interface=\"" + Pattern.quote(Command.class.getName()) + '"');

  private static final int MAX_DESCRIPTOR_BYTES = 1 << 20;

  private CommandJars() {}

  /** Returns the Commands in the jars directly within some folders, by name. */
  public static Map<String, CommandSpec> in(List<Path> folders) {
    Map<String, CommandSpec> commands = new TreeMap<>();
    for (Path folder : folders) {
      for (Path jar : jars(folder)) {
        declaredIn(jar).forEach(command -> commands.put(command.name(), command));
      }
    }
    return commands;
  }

  private static List<Path> jars(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".jar") && Files.isRegularFile(file))
          .sorted()
          .toList();
    } catch (IOException noFolder) {
      return List.of();
    }
  }

  /** A jar that cannot be read, such as one that is half copied, provides nothing. */
  private static List<CommandSpec> declaredIn(Path jar) {
    try (JarFile file = new JarFile(jar.toFile(), false);
        URLClassLoader loader =
            new URLClassLoader(new URL[] {jar.toUri().toURL()}, Command.class.getClassLoader())) {
      List<CommandSpec> commands = new ArrayList<>();
      for (JarEntry entry :
          file.stream().filter(entry -> entry.getName().matches("OSGI-INF/[^/]+\\.xml")).toList()) {
        try (InputStream in = file.getInputStream(entry)) {
          String component =
              new String(in.readNBytes(MAX_DESCRIPTOR_BYTES), StandardCharsets.UTF_8);
          Matcher implementation = IMPLEMENTATION.matcher(component);
          if (PROVIDES_COMMAND.matcher(component).find() && implementation.find()) {
            commands.add(
                CommandSpec.declaredBy(Class.forName(implementation.group(1), false, loader)));
          }
        }
      }
      return commands;
    } catch (IOException
        | ClassNotFoundException
        | LinkageError
        | IllegalArgumentException unreadable) {
      return List.of();
    }
  }
}
