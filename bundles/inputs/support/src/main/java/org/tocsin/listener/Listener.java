package org.tocsin.listener;

import java.util.Optional;

/** An open port, or a watched folder. */
public interface Listener extends AutoCloseable {

  /** Says where it listens, as in {@code TCP 127.0.0.1:514}. */
  String describe();

  /** Says why it takes nothing just now, if so. */
  default Optional<String> fault() {
    return Optional.empty();
  }

  /** Stops listening. The port is free when this returns. */
  @Override
  void close();
}
