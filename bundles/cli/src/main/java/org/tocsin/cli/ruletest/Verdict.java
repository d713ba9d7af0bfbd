package org.tocsin.cli.ruletest;

import java.util.List;

/**
 * How a test ended. A file that cannot be run has one verdict, which is an error.
 *
 * @param lines what went wrong, starting with {@code file:line}
 */
public record Verdict(String file, String name, Result result, List<String> lines) {

  /** The ways in which a test can end. */
  public enum Result {
    PASSED,
    FAILED,
    ERROR
  }
}
