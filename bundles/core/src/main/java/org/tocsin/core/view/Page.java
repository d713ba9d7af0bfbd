package org.tocsin.core.view;

import java.util.List;

/**
 * A slice of a listing.
 *
 * @param total how many items the whole listing has
 */
public record Page<T>(List<T> items, int offset, long total) {}
