package org.tocsin.server;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.tocsin.config.CommandJars;
import org.tocsin.config.SourceFolder;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Escapes;
import org.tocsin.server.builtin.Records;

/**
 * Where a server finds its files and its database.
 *
 * @param name by which the other servers on the database know this one
 * @param base the folder that holds {@code var} and {@code deploy}
 */
record Installation(String name, Path base, Path definitions, String databaseUrl, String version) {

  static Installation of(BundleContext context) {
    Path base =
        Path.of(requireNonNullElse(context.getProperty("karaf.base"), "."))
            .toAbsolutePath()
            .normalize();
    String etc = context.getProperty("karaf.etc");
    String url = requireNonNullElse(System.getenv("TOCSIN_DB_URL"), "").strip();
    String name = requireNonNullElse(System.getenv("TOCSIN_SERVER_NAME"), "").strip();
    return new Installation(
        name.isEmpty() ? hostName() : Escapes.line(name),
        base,
        (etc == null ? base.resolve("etc") : Path.of(etc).toAbsolutePath().normalize())
            .resolve("tocsin"),
        url.isEmpty() ? "jdbc:sqlite:" + base.resolve("var/tocsin.db") : url,
        context.getBundle().getVersion().toString());
  }

  /** Returns the definition files, under the short names by which an operator knows them. */
  SourceFolder sourceFolder() {
    return new SourceFolder(
            definitions, definitions.startsWith(base) ? base.relativize(definitions) : definitions)
        .withComplexAlarmsIn(base.resolve("deploy"), Path.of("deploy"));
  }

  /** Returns the Commands that are about to register, so that the first load can rely on them. */
  List<CommandSpec> expectedCommands() {
    return Stream.concat(
            Records.COMMANDS.stream().map(CommandSpec::declaredBy),
            CommandJars.in(List.of(base.resolve("deploy"))).values().stream())
        .toList();
  }

  /** Asks the kernel, since a name lookup can hang or fail just when the network does. */
  private static String hostName() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    } catch (IOException notLinux) {
      return requireNonNullElse(System.getenv("HOSTNAME"), "localhost");
    }
  }
}
