package org.tocsin.server;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.tocsin.config.CommandJars;
import org.tocsin.config.SourceFolder;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.server.builtin.Records;

/**
 * Where a server finds its files and its database.
 *
 * @param base the folder that holds {@code var} and {@code deploy}
 */
record Installation(Path base, Path definitions, String databaseUrl, String version) {

  static Installation of(BundleContext context) {
    Path base =
        Path.of(requireNonNullElse(context.getProperty("karaf.base"), "."))
            .toAbsolutePath()
            .normalize();
    String etc = context.getProperty("karaf.etc");
    String url = requireNonNullElse(System.getenv("TOCSIN_DB_URL"), "").strip();
    return new Installation(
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
}
