package org.tocsin.shell.frame;

import java.time.Instant;

/** A time for which a duration counts ahead. For a plain {@link Instant} it counts back. */
public record Deadline(Instant time) {}
