package org.tocsin.server.service;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.SourceFolder;
import org.tocsin.config.Sources;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.server.operations.Backtests;

/** Finds the files of a draft, and lays them over the live definitions. */
final class Overlay {
  private Overlay() {}

  /** Returns the definitions that would be in force with a draft. */
  static Definitions load(Backtests.Draft draft, Catalog live) throws InvalidDefinitionsException {
    List<SourceFile> files = files(draft);
    return draft.whole()
        ? Catalog.load(new Sources(files, List.of(), live.sources().commands())).definitions()
        : live.withDraft(files);
  }

  private static List<SourceFile> files(Backtests.Draft draft) throws InvalidDefinitionsException {
    if (draft instanceof Backtests.Draft.Of text) {
      return List.of(text.file());
    }
    Path path = ((Backtests.Draft.At) draft).path();
    if (Files.exists(path) && !Files.isDirectory(path) && !Files.isRegularFile(path)) {
      throw Backend.invalid(path + ": it is neither a plain file nor a folder");
    }
    List<SourceFile> files = new SourceFolder(path, path).read();
    if (files.stream().allMatch(file -> SourceFile.isAttachment(file.name()))) {
      throw Backend.invalid(path + ": there is no YAML file in it");
    }
    return files;
  }
}
