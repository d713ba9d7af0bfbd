package org.tocsin.api.intake;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An SNMP trap or inform. OIDs are numeric, with a leading dot.
 *
 * @param source the sender's address
 * @param oid the enterprise in version 1, else the value of snmpTrapOID
 * @param type the generic type: 0 to 5 for the standard traps, else 6
 * @param value the specific type in version 1, else empty
 * @param bindings without sysUpTime and snmpTrapOID
 */
public record Trap(
    String source,
    String oid,
    int type,
    String value,
    List<Binding> bindings,
    @Nullable Instant time)
    implements Occurrence {

  /** Refuses null here, in the sender's thread, rather than in the evaluator's. */
  public Trap {
    Stream.of(source, oid, value).forEach(Objects::requireNonNull);
    bindings = List.copyOf(bindings);
  }

  /**
   * A variable binding.
   *
   * @param type as net-snmp names it: {@code STRING}, {@code INTEGER}, {@code OID} and so on
   * @param value without quotes
   */
  public record Binding(String oid, String type, String value) {

    /** Returns the binding as snmptrapd logs it, which is what a trap alert's filters see. */
    public String asText() {
      return oid + " = " + type + ": " + (type.equals("STRING") ? '"' + value + '"' : value);
    }
  }
}
