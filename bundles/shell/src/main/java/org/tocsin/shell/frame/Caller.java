package org.tocsin.shell.frame;

import java.nio.file.Path;
import java.time.Duration;

/** Whoever runs a command. */
public interface Caller {

  /** Returns the name for the audit log. */
  String user();

  /** Returns the folder that relative paths start from. */
  Path directory();

  /** Waits, and then tells whether the caller still wants output. */
  boolean staysFor(Duration pause);
}
