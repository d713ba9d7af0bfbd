package org.tocsin.core.view;

import java.util.List;
import java.util.function.Function;

/** Which slice of a listing is wanted. */
public record Paging(int offset, int limit) {
  public static final int DEFAULT_LIMIT = 100;
  public static final int MAX_LIMIT = 100_000;
  public static final Paging FIRST = new Paging(0, DEFAULT_LIMIT);

  /** Refuses a negative offset, and a limit out of range, with a message fit to show. */
  public Paging {
    if (offset < 0 || limit < 1 || limit > MAX_LIMIT) {
      throw new IllegalArgumentException(
          "the offset must be 0 or more, and the limit from 1 to " + MAX_LIMIT);
    }
  }

  /** Cuts the slice from a whole listing, converting only what is in it. */
  public <S, T> Page<T> cut(List<S> all, Function<S, T> convert) {
    return new Page<>(
        all.stream().skip(offset).limit(limit).map(convert).toList(), offset, all.size());
  }
}
