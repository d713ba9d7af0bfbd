package org.tocsin.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A token's record.
 *
 * @param hash tells a right token from a wrong one, and does not give it away
 * @param groups none for all
 * @param expires null for never
 */
public record StoredToken(
    String name,
    String hash,
    String role,
    List<String> groups,
    long created,
    String creator,
    @Nullable Long expires) {}
