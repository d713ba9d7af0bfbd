package org.tocsin.core.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.intake.Trap;
import org.tocsin.core.message.Macro;
import org.tocsin.core.text.Regex;

/**
 * Which traps match a trap alert. Every part that is set must pass.
 *
 * @param oid a part of the trap's OID or, if it ends in a dollar, all of it; empty for any
 * @param type -1 for any; 5 or more for any from 5 up
 * @param value like {@code source} and {@code allBindings}, a pattern for the whole text
 * @param bindings patterns to find in single bindings, by position from 1
 */
public record TrapFilter(
    String oid,
    int type,
    @Nullable Regex value,
    @Nullable Regex source,
    @Nullable Regex allBindings,
    SortedMap<Integer, Regex> bindings) {
  private static final int FIRST_OTHER_TYPE = 5;

  /** Tests a trap, or throws {@link Regex.RunawayException}. */
  public boolean accepts(Trap trap) {
    return acceptsOid(trap.oid())
        && (type < 0 || Math.min(type, FIRST_OTHER_TYPE) == Math.min(trap.type(), FIRST_OTHER_TYPE))
        && (value == null || value.matchesAllOf(trap.value()))
        && (source == null || source.matchesAllOf(trap.source()))
        && (allBindings == null || allBindings.matchesAllOf(joined(trap, "\t")))
        && bindings.entrySet().stream()
            .allMatch(
                wanted ->
                    wanted.getKey() <= trap.bindings().size()
                        && wanted
                            .getValue()
                            .isFoundIn(trap.bindings().get(wanted.getKey() - 1).asText()));
  }

  /** Returns a trap as one line: its OID, value, type and bindings. */
  public static String text(Trap trap) {
    return Stream.of(trap.oid(), trap.value(), Integer.toString(trap.type()), joined(trap, " "))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** Returns the values of the trap macros. */
  public static List<Macro> macros(Trap trap, long id) {
    List<Macro> macros = new ArrayList<>();
    macros.add(new Macro("_data_", text(trap)));
    macros.add(new Macro(Macro.ADDRESS, trap.source()));
    macros.add(new Macro("_snmp_oid_", trap.oid()));
    macros.add(new Macro("_snmp_value_", trap.value()));
    macros.add(new Macro("_snmp_argv_", joined(trap, "\t")));
    macros.add(new Macro("_snmp_argc_", Integer.toString(trap.bindings().size())));
    macros.add(new Macro("_trap_id_", Long.toString(id)));
    for (int position = 1; position <= trap.bindings().size(); position++) {
      macros.add(new Macro("_snmp_f" + position + "_", trap.bindings().get(position - 1).value()));
    }
    return macros;
  }

  @Override
  public String toString() {
    StringJoiner parts = new StringJoiner(", ", "a trap with ", "").setEmptyValue("any trap");
    Stream.of(oid).filter(text -> !text.isEmpty()).forEach(text -> parts.add("OID " + text));
    IntStream.of(type).filter(number -> number >= 0).forEach(number -> parts.add("type " + number));
    Stream.ofNullable(value).forEach(pattern -> parts.add("value /" + pattern + "/"));
    Stream.ofNullable(source).forEach(pattern -> parts.add("source /" + pattern + "/"));
    Stream.ofNullable(allBindings).forEach(pattern -> parts.add("bindings /" + pattern + "/"));
    bindings.forEach(
        (position, pattern) -> parts.add("binding " + position + " /" + pattern + "/"));
    return parts.toString();
  }

  private boolean acceptsOid(String sent) {
    if (!oid.endsWith("$")) {
      return sent.contains(oid);
    }
    String exact = oid.substring(0, oid.length() - 1);
    return sent.equals(exact) || sent.equals("." + exact);
  }

  private static String joined(Trap trap, String separator) {
    return trap.bindings().stream()
        .map(Trap.Binding::asText)
        .collect(Collectors.joining(separator));
  }
}
