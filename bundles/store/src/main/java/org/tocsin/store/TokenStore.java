package org.tocsin.store;

import java.util.List;

/** The named tokens, which all servers of a database share. */
public interface TokenStore {

  /** Reads all tokens, by name. */
  List<StoredToken> all();
}
