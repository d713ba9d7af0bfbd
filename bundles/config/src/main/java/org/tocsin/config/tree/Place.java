package org.tocsin.config.tree;

/**
 * Where something is written.
 *
 * @param line from 1; 0 if the source has no lines to point at
 */
public record Place(String source, int line) {
  public static final Place NOWHERE = new Place("", 0);

  @Override
  public String toString() {
    return line == 0 ? source : source + ":" + line;
  }
}
