package org.tocsin.core.state;

/**
 * A line of the audit log.
 *
 * @param operation one word, such as {@code create} or {@code acknowledge}
 */
public record AuditEntry(long time, String user, String operation, String text) {}
