package org.tocsin.input.snmptrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snmp4j.PDU;
import org.snmp4j.PDUv1;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.SMIConstants;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;
import org.tocsin.api.intake.Trap;
import org.tocsin.listener.Texts;

/** Turns SNMP4J's messages into the intake's traps. */
final class Traps {
  private static final int ENTERPRISE_SPECIFIC = 6;
  private static final Pattern STANDARD =
      Pattern.compile("\\.1\\.3\\.6\\.1\\.6\\.3\\.1\\.1\\.5\\.([1-6])");
  private static final Pattern BINARY = Pattern.compile("[\\p{Cc}&&[^\\t\\r\\n]]");
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  /** The values of the {@code source} key: whose address a trap is filed under. */
  enum Source {
    SENDER,
    AGENT_ADDRESS
  }

  private Traps() {}

  /** Returns the address of the device that a message says it is about, if it names one. */
  static Optional<String> agentAddress(PDU pdu) {
    Variable claim =
        pdu instanceof PDUv1 old
            ? old.getAgentAddress()
            : pdu.getVariable(SnmpConstants.snmpTrapAddress);
    return claim instanceof IpAddress address && !address.getInetAddress().isAnyLocalAddress()
        ? Optional.of(address.getInetAddress().getHostAddress())
        : Optional.empty();
  }

  /** Returns the trap, unless the message is of another kind or does not say which trap it is. */
  static Optional<Trap> of(PDU pdu, String source) {
    if (pdu.getType() == PDU.V1TRAP && pdu instanceof PDUv1 old) {
      int generic = old.getGenericTrap();
      int type = generic < 0 || generic > ENTERPRISE_SPECIFIC ? ENTERPRISE_SPECIFIC : generic;
      String specific = String.valueOf(old.getSpecificTrap());
      return Optional.of(
          new Trap(source, spell(old.getEnterprise()), type, specific, bindings(pdu), null));
    }
    if (pdu.getType() != PDU.TRAP && pdu.getType() != PDU.INFORM) {
      return Optional.empty();
    }
    if (!(pdu.getVariable(SnmpConstants.snmpTrapOID) instanceof OID oid)) {
      return Optional.empty();
    }
    Matcher standard = STANDARD.matcher(spell(oid));
    int type = standard.matches() ? Integer.parseInt(standard.group(1)) - 1 : ENTERPRISE_SPECIFIC;
    return Optional.of(new Trap(source, spell(oid), type, "", bindings(pdu), null));
  }

  private static List<Trap.Binding> bindings(PDU pdu) {
    List<Trap.Binding> bindings = new ArrayList<>();
    Set<OID> header = new HashSet<>();
    if (pdu.getType() != PDU.V1TRAP) {
      header.addAll(List.of(SnmpConstants.sysUpTime, SnmpConstants.snmpTrapOID));
    }
    for (VariableBinding binding : pdu.getVariableBindings()) {
      if (!header.remove(binding.getOid())) {
        bindings.add(binding(spell(binding.getOid()), binding.getVariable()));
      }
    }
    return bindings;
  }

  private static Trap.Binding binding(String oid, Variable value) {
    if (value instanceof OID other) {
      return new Trap.Binding(oid, "OID", spell(other));
    }
    if (value instanceof OctetString octets) {
      return value.getSyntax() == SMIConstants.SYNTAX_OPAQUE
          ? new Trap.Binding(oid, "OPAQUE", HEX.formatHex(octets.getValue()))
          : string(oid, octets.getValue());
    }
    return switch (value.getSyntax()) {
      case SMIConstants.SYNTAX_INTEGER -> new Trap.Binding(oid, "INTEGER", value.toString());
      case SMIConstants.SYNTAX_COUNTER32 -> new Trap.Binding(oid, "Counter32", value.toString());
      case SMIConstants.SYNTAX_COUNTER64 -> new Trap.Binding(oid, "Counter64", value.toString());
      case SMIConstants.SYNTAX_GAUGE32 -> new Trap.Binding(oid, "Gauge32", value.toString());
      case SMIConstants.SYNTAX_IPADDRESS -> new Trap.Binding(oid, "IpAddress", value.toString());
      case SMIConstants.SYNTAX_TIMETICKS ->
          new Trap.Binding(oid, "Timeticks", String.valueOf(value.toLong()));
      default -> new Trap.Binding(oid, "NULL", "");
    };
  }

  /** Many devices end a text with the NUL of a C string. */
  private static Trap.Binding string(String oid, byte[] bytes) {
    boolean terminated = bytes.length > 1 && bytes[bytes.length - 1] == 0;
    return Texts.utf8(terminated ? Arrays.copyOf(bytes, bytes.length - 1) : bytes)
        .filter(text -> !BINARY.matcher(text).find())
        .map(text -> new Trap.Binding(oid, "STRING", text))
        .orElseGet(() -> new Trap.Binding(oid, "Hex-STRING", HEX.formatHex(bytes)));
  }

  private static String spell(OID oid) {
    return "." + oid.toDottedString();
  }
}
