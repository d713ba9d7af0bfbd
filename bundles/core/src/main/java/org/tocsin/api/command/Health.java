package org.tocsin.api.command;

/**
 * The state of a channel, as learnt from real contact with it.
 *
 * @param detail one line for an operator, with no secret in it
 */
public record Health(boolean up, String detail) {}
