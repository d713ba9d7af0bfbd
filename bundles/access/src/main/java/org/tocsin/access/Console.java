package org.tocsin.access;

import java.io.PrintStream;
import java.util.List;

/**
 * The service that runs Tocsin's commands outside Karaf's shell. It is all that SSH offers to those
 * who are not administrators: it expands nothing, and touches no file.
 */
public interface Console {
  /**
   * Runs a command, or {@code help}, and returns its exit code. An interrupt ends one that waits.
   *
   * @param words its name, with or without {@code tocsin:}, and its arguments
   */
  int run(User user, List<String> words, PrintStream out, PrintStream err);

  /** Returns the words that could stand for the one being typed, after the given ones. */
  List<String> complete(User user, List<String> words, String typed);
}
