package org.tocsin.store;

/**
 * A token's record.
 *
 * @param hash tells a right token from a wrong one, and does not give it away
 */
public record StoredToken(String name, String hash) {}
