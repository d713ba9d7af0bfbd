package org.tocsin.server.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.UUID;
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
  private volatile @Nullable Inheritance inheritance;
  private volatile Fingerprint onDisk = new Fingerprint("", "");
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
    return List.of(stamps(), commands.get());
  }

  /** Returns the {@link #digest} of the files on this server's disk, in force or not. */
  public String digestOnDisk() {
    Object stamps = stamps();
    if (!onDisk.stamps().equals(stamps)) {
      try {
        onDisk = new Fingerprint(stamps, digest(folder.read()));
      } catch (InvalidDefinitionsException e) {
        onDisk = new Fingerprint(stamps, "unreadable");
      }
    }
    return onDisk.digest();
  }

  /** Sums up what some files say. Their names do not count, since servers' folders may differ. */
  public static String digest(List<SourceFile> files) {
    return hash(files.stream().map(file -> hash(file.text())).sorted().collect(joining()));
  }

  /**
   * Uses another server's files in place of this one's, until those change or {@link #disinherit}.
   * A standby whose files are outdated or missing must not end alerting by taking over.
   */
  void inherit(List<SourceFile> files) {
    Object stamps = stamps();
    inheritance = digest(files).equals(digestOnDisk()) ? null : new Inheritance(stamps, files);
    if (inheritance != null) {
      LOG.warn(
          "This server's definition files differ from those in force, which stay in force until a"
              + " file here changes or tocsin:reload is run");
    }
  }

  void disinherit() {
    inheritance = null;
  }

  /**
   * Loads the files, together with the stored definitions.
   *
   * @param current is returned as it is if nothing has changed
   */
  Catalog load(List<StoredDefinition> stored, @Nullable Catalog current)
      throws InvalidDefinitionsException {
    try {
      Sources sources = new Sources(read(), stored, commands.get());
      Catalog catalog =
          current != null && current.sources().equals(sources) ? current : Catalog.load(sources);
      report(List.of(), catalog.warnings());
      return catalog;
    } catch (InvalidDefinitionsException e) {
      report(e.errors(), List.of());
      throw e;
    }
  }

  /** Loads the files alone, for when the store cannot be had. It puts nothing in force. */
  public Catalog loadWithoutStore() throws InvalidDefinitionsException {
    return Catalog.load(new Sources(folder.read(), List.of(), commands.get()));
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

  private List<SourceFile> read() throws InvalidDefinitionsException {
    Inheritance inherited = inheritance;
    if (inherited != null && inherited.stamps().equals(stamps())) {
      return inherited.files();
    }
    disinherit();
    return folder.read();
  }

  private Object stamps() {
    try {
      return folder.stamps();
    } catch (InvalidDefinitionsException e) {
      return e.errors();
    }
  }

  private static String hash(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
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

  /** Another server's files, and how this one's stood when it took over. */
  private record Inheritance(Object stamps, List<SourceFile> files) {}

  private record Fingerprint(Object stamps, String digest) {}
}
