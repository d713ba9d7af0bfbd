package org.tocsin.store.jdbc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A WHERE clause that is built from the filters that are set. */
final class Where {
  private final StringJoiner conditions =
      new StringJoiner(" AND ", " WHERE ", "").setEmptyValue("");
  private final List<Object> values = new ArrayList<>();

  /** Adds a condition with one parameter, unless its value is null. */
  Where and(String condition, @Nullable Object value) {
    if (value != null) {
      conditions.add(condition);
      values.add(value);
    }
    return this;
  }

  /** Adds that a column has one of some values, unless they are null. */
  Where among(String column, @Nullable Set<String> allowed) {
    if (allowed != null) {
      String marks = String.join(", ", Collections.nCopies(allowed.size(), "?"));
      conditions.add(allowed.isEmpty() ? "FALSE" : column + " IN (" + marks + ")");
      values.addAll(allowed);
    }
    return this;
  }

  Where andIf(boolean wanted, String condition) {
    if (wanted) {
      conditions.add(condition);
    }
    return this;
  }

  String clause() {
    return conditions.toString();
  }

  Object[] values() {
    return values.toArray();
  }
}
