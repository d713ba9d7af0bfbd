package org.tocsin.shell.frame;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** Whoever runs a command. */
public interface Caller {

  /**
   * Returns the folder that relative paths start from, if the caller may use the server's files.
   */
  Optional<Path> directory();

  /** Shows a line of progress, where it stays out of a pipe. */
  void progress(String line);

  /** Waits, and then tells whether the caller still wants output. */
  boolean staysFor(Duration pause);
}
