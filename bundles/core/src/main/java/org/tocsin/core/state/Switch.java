package org.tocsin.core.state;

import org.tocsin.core.definition.Flag;

/**
 * An operator's word on a flag, which overrides the definition's.
 *
 * @param position {@link Position#AS_DEFINED} needs no row
 */
public record Switch(Scope scope, Flag flag, Position position) {

  /** What the operator said. */
  public enum Position {
    ON,
    OFF,
    AS_DEFINED
  }
}
