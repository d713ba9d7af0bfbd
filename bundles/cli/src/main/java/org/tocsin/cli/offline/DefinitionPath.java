package org.tocsin.cli.offline;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tocsin.cli.support.Home;
import org.tocsin.config.Catalog;
import org.tocsin.config.CommandJars;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.SourceFolder;
import org.tocsin.config.Sources;
import org.tocsin.core.message.CommandSpec;

/** Loads definitions as the server of this installation would, given its Commands. */
final class DefinitionPath {
  private DefinitionPath() {}

  static Catalog load(Path path) throws InvalidDefinitionsException {
    return Catalog.load(new Sources(new SourceFolder(path, path).read(), List.of(), commands()));
  }

  static Map<String, CommandSpec> commands() {
    return CommandJars.in(commandFolders());
  }

  /** The built-in Commands are in the server's own bundle. */
  private static List<Path> commandFolders() {
    Path home = Home.path();
    String version = String.valueOf(DefinitionPath.class.getPackage().getImplementationVersion());
    return List.of(
        home.resolve("system/org/tocsin/org.tocsin.server").resolve(version),
        home.resolve("deploy"));
  }
}
