package org.tocsin.core.state;

/**
 * A message that the {@code notify} Command left for a user or a group.
 *
 * @param recipient a user's name, or a group's after {@code @}
 */
public record Notice(long time, String recipient, String title, String text) {}
