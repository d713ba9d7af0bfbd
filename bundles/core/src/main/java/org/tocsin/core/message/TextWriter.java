package org.tocsin.core.message;

import java.util.function.UnaryOperator;
import org.tocsin.api.command.TextKind;

/** Joins what an operator wrote with the values of its macros, in one language. */
interface TextWriter {

  static TextWriter of(TextKind kind) {
    return switch (kind) {
      case PLAIN -> new Escaping(UnaryOperator.identity());
      case LINE -> new Escaping(Escapes::line);
      case HTML -> new Escaping(Escapes::html);
      case URL -> new Escaping(Escapes::url);
      case PATH -> new Escaping(Escapes::path);
      case JSON -> new JsonWriter();
      case SHELL -> new ShellWriter();
    };
  }

  /** Adds text that has its meaning in the language. */
  void code(String text);

  /** Adds text that must have none. */
  void data(String value);

  String finish();

  /** For languages in which a value is escaped the same way wherever it stands. */
  final class Escaping implements TextWriter {
    private final StringBuilder out = new StringBuilder();
    private final UnaryOperator<String> escape;

    Escaping(UnaryOperator<String> escape) {
      this.escape = escape;
    }

    @Override
    public void code(String text) {
      out.append(text);
    }

    @Override
    public void data(String value) {
      out.append(escape.apply(value));
    }

    @Override
    public String finish() {
      return out.toString();
    }
  }
}
