package org.tocsin.core.message;

/** How an action or template refers to a Command's field. */
public sealed interface FieldKey {
  int MAX_POSITION = 20;

  /** Reads {@code field1} to {@code field20} as a position, and anything else as a name. */
  static FieldKey parse(String spelling) {
    return spelling.matches("field([1-9]|1[0-9]|20)")
        ? new Position(Integer.parseInt(spelling.substring("field".length())))
        : new Name(spelling);
  }

  /** Returns the text that {@link #parse} reads back. */
  String spelling();

  /** By position, from 1. */
  record Position(int number) implements FieldKey {
    @Override
    public String spelling() {
      return "field" + number;
    }
  }

  /** By the name that the Command declares. */
  record Name(String spelling) implements FieldKey {}
}
