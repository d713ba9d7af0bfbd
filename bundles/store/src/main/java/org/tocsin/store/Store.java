package org.tocsin.store;

import java.util.List;
import java.util.Optional;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.state.Snapshot;

/**
 * The database. It is safe for concurrent use. Every write is on disk when it returns, and any
 * method may throw {@link StoreException}.
 */
public interface Store extends AutoCloseable {

  /** Names the kind of database and where it is, without credentials. It never fails. */
  String description();

  /**
   * Creates or migrates the tables, and becomes the one server that writes to them. It must succeed
   * before anything else is called, and again after a failed {@link #commit} or {@link #ping}.
   */
  void claim();

  /** Fails if the database is out of reach, or another server has claimed it. */
  void ping();

  /** Reads the evaluator's state. */
  Snapshot load();

  /** Writes all of a commit or none of it. After a failure it is unknown which. */
  void commit(Commit commit);

  /** Reads the definitions that were made in the shell or over HTTP, oldest first. */
  List<StoredDefinition> definitions();

  /** Reads the last valid set of definition files, if one was ever saved. */
  Optional<List<SourceFile>> lastGoodFiles();

  OutboxStore outbox();

  HistoryStore history();

  LogStore logs();

  TokenStore tokens();

  /** Deletes a bounded amount of what is too old, and returns whether there may be more. */
  boolean purge(Cutoffs cutoffs);

  @Override
  void close();
}
