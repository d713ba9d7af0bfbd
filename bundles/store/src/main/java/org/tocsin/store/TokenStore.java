package org.tocsin.store;

import java.util.List;
import org.tocsin.core.state.AuditEntry;

/**
 * The named tokens, which all servers of a database share. A change and its audit entry are one.
 */
public interface TokenStore {
  /** Reads all tokens, by name. */
  List<StoredToken> all();

  /** Adds a token, and returns false if its name is taken. */
  boolean add(StoredToken token, AuditEntry audit);

  /** Removes a token, and returns false if there is none of that name. */
  boolean remove(String name, AuditEntry audit);
}
