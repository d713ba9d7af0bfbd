package org.tocsin.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.state.AuditEntry;
import org.tocsin.core.state.Changes;

/**
 * What is written together.
 *
 * @param files the new last valid set of files, or null to keep the present one
 */
public record Commit(
    Changes changes,
    List<AuditEntry> audit,
    List<StoredDefinition> savedDefinitions,
    List<StoredDefinition> deletedDefinitions,
    @Nullable List<SourceFile> files) {

  public static Commit of(Changes changes) {
    return new Commit(changes, List.of(), List.of(), List.of(), null);
  }

  public boolean isEmpty() {
    return equals(of(Changes.NONE));
  }
}
