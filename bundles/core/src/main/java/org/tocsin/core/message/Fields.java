package org.tocsin.core.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Field texts as an operator wrote them, macros unexpanded. */
public record Fields(List<Entry> entries) {
  public static final Fields NONE = new Fields(List.of());

  public Fields {
    entries = List.copyOf(entries);
  }

  /** Returns these fields with one more, spelt as in a definition. */
  public Fields with(String key, String text) {
    List<Entry> more = new ArrayList<>(entries);
    more.add(new Entry(FieldKey.parse(key), text));
    return new Fields(more);
  }

  /** Returns the text under a key. An empty one counts as not set. */
  public Optional<String> get(FieldKey key) {
    for (Entry entry : entries) {
      if (entry.key().equals(key) && !entry.text().isEmpty()) {
        return Optional.of(entry.text());
      }
    }
    return Optional.empty();
  }

  /** One field. */
  public record Entry(FieldKey key, String text) {}
}
