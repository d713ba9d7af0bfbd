package org.tocsin.core.view;

import java.util.List;
import java.util.function.Function;

/**
 * A slice of a listing.
 *
 * @param total how many items the whole listing has
 */
public record Page<T>(List<T> items, int offset, long total) {

  public <R> Page<R> map(Function<T, R> convert) {
    return new Page<>(items.stream().map(convert).toList(), offset, total);
  }
}
