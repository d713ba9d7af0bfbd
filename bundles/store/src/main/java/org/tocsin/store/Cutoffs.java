package org.tocsin.store;

/**
 * The times before which things are deleted. A pending notification never is.
 *
 * @param history goes by when samples arrived, not by their own dates
 * @param events also for explanations and notices
 */
public record Cutoffs(long history, long events, long audit, long delivered, long failed) {}
