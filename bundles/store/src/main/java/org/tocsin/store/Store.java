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
   * before anything is written, and again after a failed {@link #commit} or {@link #ping}. On a
   * shared database, repeated calls displace a server that has fallen silent.
   *
   * @throws StandbyException while another server has the database, which can then be read if it is
   *     shared; and once, whoever has it now, if this one has been replaced since its last claim
   */
  void claim();

  /** Fails if the database is out of reach, or another server has claimed it. */
  void ping();

  /**
   * Like {@link #ping}, but free of cost if a write has succeeded so lately that no other server
   * can have displaced this one. A broken connection does not fail it, if a new one can be made.
   */
  void confirm();

  /** Like {@link #ping}, but it writes, and so fails on a full disk too. */
  void probe();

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

  /** Returns the way to the other servers; empty if the database is one that cannot be shared. */
  Optional<ClusterStore> cluster();

  /** Deletes a bounded amount of what is too old, and returns whether there may be more. */
  boolean purge(Cutoffs cutoffs);

  @Override
  void close();
}
