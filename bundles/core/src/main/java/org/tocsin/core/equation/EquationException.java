package org.tocsin.core.equation;

/** A text is not an equation. The message gives the column, the cause and a fix. */
public final class EquationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int column;

  EquationException(int column, String causeAndFix) {
    super("column " + column + ": " + causeAndFix);
    this.column = column;
  }

  /** Returns the place of the fault, counting from 1 at the start of the whole text. */
  public int column() {
    return column;
  }
}
