package org.tocsin.core.state;

/**
 * Somebody's word that they have a problem in hand.
 *
 * @param until when it lapses; {@link Long#MAX_VALUE} for not before the recovery
 */
public record Acknowledgement(String who, String reason, long time, long until) {}
