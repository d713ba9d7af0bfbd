package org.tocsin.server.operations;

/** A rendered field, never a secret one. A script's final command line is named {@code run}. */
public record FieldText(String name, String text) {}
