package org.tocsin.command.mail.chart;

/** A labelled place on an axis, from 0 at its start to 1 at its end. */
record Tick(double fraction, String label) {}
