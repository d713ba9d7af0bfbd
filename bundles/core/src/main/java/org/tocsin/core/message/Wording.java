package org.tocsin.core.message;

import java.util.stream.Stream;

/** The fields that an action or a template sets, for a firing and for a recovery. */
public record Wording(Fields firing, Fields recovery) {
  public static final Wording NONE = new Wording(Fields.NONE, Fields.NONE);

  /** Returns every text in which macros may stand. */
  public Stream<String> texts() {
    return Stream.concat(firing.entries().stream(), recovery.entries().stream())
        .map(Fields.Entry::text);
  }
}
