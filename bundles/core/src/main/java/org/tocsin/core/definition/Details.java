package org.tocsin.core.definition;

import java.util.List;
import java.util.Map;
import org.tocsin.core.message.Macro;

/**
 * The descriptive texts of a definition.
 *
 * @param macros those that it brings with it: custom macros, custom fields and plug-in parameters
 */
public record Details(Map<Detail, String> texts, List<Macro> macros) {
  public static final Details NONE = new Details(Map.of(), List.of());

  public Details {
    texts = Map.copyOf(texts);
    macros = List.copyOf(macros);
  }

  /** Returns a text, or the empty string. */
  public String get(Detail detail) {
    return texts.getOrDefault(detail, "");
  }
}
