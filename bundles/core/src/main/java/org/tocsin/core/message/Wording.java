package org.tocsin.core.message;

import java.util.stream.Stream;

/**
 * The fields that an action or a template sets, for a firing and for a recovery.
 *
 * @param overriding whether they beat the action's, as a trap alert's do
 */
public record Wording(Fields firing, Fields recovery, boolean overriding) {
  public static final Wording NONE = new Wording(Fields.NONE, Fields.NONE);

  public Wording(Fields firing, Fields recovery) {
    this(firing, recovery, false);
  }

  /** Returns every text in which macros may stand. */
  public Stream<String> texts() {
    return Stream.concat(firing.entries().stream(), recovery.entries().stream())
        .map(Fields.Entry::text);
  }
}
