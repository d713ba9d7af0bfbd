package org.tocsin.config;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import org.tocsin.core.message.Escapes;

/** Some definitions cannot be used. Each line of the message is one {@code file:line} error. */
public final class InvalidDefinitionsException extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int MAX_ERRORS = 50;

  InvalidDefinitionsException(List<String> errors) {
    super(
        errors.stream().limit(MAX_ERRORS).map(Escapes::line).collect(Collectors.joining("\n"))
            + (errors.size() > MAX_ERRORS
                ? "\nand " + (errors.size() - MAX_ERRORS) + " more errors"
                : ""));
  }

  public List<String> errors() {
    return requireNonNull(getMessage()).lines().toList();
  }
}
