package org.tocsin.formats;

/**
 * A place where the input could have been read in another way. Each kind is reported once.
 *
 * @param reading how it was read, and the option that would change that
 */
public record Guess(long line, String reading) {}
