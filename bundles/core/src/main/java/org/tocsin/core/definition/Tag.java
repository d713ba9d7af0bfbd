package org.tocsin.core.definition;

/** A label for modules that carries whom to contact about them. */
public record Tag(String name, Details details) {}
