package org.tocsin.core.definition;

/**
 * How a module turns samples into values.
 *
 * @param min the least valid value, after the multiplier
 * @param max the greatest
 */
public record Conversion(ModuleType type, double multiplier, double min, double max) {

  /** Returns the conversion that takes every value of a type as it is. */
  public static Conversion plain(ModuleType type) {
    return new Conversion(type, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
