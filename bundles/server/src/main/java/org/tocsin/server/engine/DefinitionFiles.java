package org.tocsin.server.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.SourceFolder;
import org.tocsin.config.Sources;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.store.Store;

/** The definition files, and why they are not in force if they are not. */
public final class DefinitionFiles {
  private static final Logger LOG = LoggerFactory.getLogger(DefinitionFiles.class);
  private static final int MAX_LOGGED_WARNINGS = 20;

  private final SourceFolder folder;
  private final Supplier<Map<String, CommandSpec>> commands;
  private volatile List<String> errors = List.of();
  private List<String> loggedWarnings = List.of();

  /** Reads a folder, and checks it against the Commands that are known at each load. */
  public DefinitionFiles(SourceFolder folder, Supplier<Map<String, CommandSpec>> commands) {
    this.folder = folder;
    this.commands = commands;
  }

  public List<String> errors() {
    return errors;
  }

  /** Returns something that differs from an earlier result if a new load could differ. */
  Object version() {
    try {
      return List.of(folder.stamps(), commands.get());
    } catch (InvalidDefinitionsException e) {
      return e.errors();
    }
  }

  /**
   * Loads the files, together with the stored definitions.
   *
   * @param current is returned as it is if nothing has changed
   */
  Catalog load(List<StoredDefinition> stored, @Nullable Catalog current)
      throws InvalidDefinitionsException {
    try {
      Sources sources = new Sources(folder.read(), stored, commands.get());
      Catalog catalog =
          current != null && current.sources().equals(sources) ? current : Catalog.load(sources);
      report(List.of(), catalog.warnings());
      return catalog;
    } catch (InvalidDefinitionsException e) {
      report(e.errors(), List.of());
      throw e;
    }
  }

  /** Loads the files or, if they are wrong, the last good ones from the store. */
  Catalog loadForStart(Store store) throws InvalidDefinitionsException {
    List<StoredDefinition> stored = store.definitions();
    try {
      return load(stored, null);
    } catch (InvalidDefinitionsException wrong) {
      List<SourceFile> lastGood = store.lastGoodFiles().orElseThrow(() -> wrong);
      try {
        return Catalog.load(new Sources(lastGood, stored, commands.get()));
      } catch (InvalidDefinitionsException atOddsWithCommands) {
        // A jar deployed since then must not keep the whole server from alerting.
        return Catalog.load(new Sources(lastGood, stored, Map.of()));
      }
    }
  }

  private synchronized void report(List<String> newErrors, List<String> warnings) {
    if (!newErrors.equals(errors) && !newErrors.isEmpty()) {
      LOG.warn(
          "The definition files are not in force; the last good set stays:\n{}",
          String.join("\n", newErrors));
    }
    if (newErrors.isEmpty() && !warnings.equals(loggedWarnings)) {
      warnings.stream().limit(MAX_LOGGED_WARNINGS).forEach(LOG::warn);
      loggedWarnings = warnings;
    }
    errors = newErrors;
  }
}
