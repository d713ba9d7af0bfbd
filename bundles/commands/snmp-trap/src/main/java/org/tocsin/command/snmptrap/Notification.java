package org.tocsin.command.snmptrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snmp4j.PDU;
import org.snmp4j.PDUv1;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;
import org.tocsin.api.Value;
import org.tocsin.api.command.Message;
import org.tocsin.command.support.Utf8;

/** A message in the terms of TOCSIN-MIB. */
final class Notification {
  private static final int MAX_NAME_BYTES = 255;
  private static final int MAX_TEXT_BYTES = 1024;
  private static final long UNSIGNED_32 = 0xFFFF_FFFFL;

  /** BER packs the first two numbers into one, which bounds them. */
  private static final Pattern OID_SYNTAX =
      Pattern.compile("\\.?(?:[01]\\.[1-3]?[0-9]|2\\.[0-9]{1,3})(?:\\.[0-9]{1,10}){0,126}");

  private static final String OCTET = "(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
  private static final Pattern IPV4 = Pattern.compile(OCTET + "(?:\\." + OCTET + "){3}");

  private final Message message;
  private final OID root;
  private final Optional<OID> chosenOid;
  private final long ticks;

  /** The message's {@code oid} field must be empty, or pass {@link #isOid}. */
  Notification(Message message, int enterpriseNumber, Duration uptime) {
    this.message = message;
    root = new OID(new int[] {1, 3, 6, 1, 4, 1, enterpriseNumber, 1});
    chosenOid =
        Optional.of(message.field("oid").strip()).filter(oid -> !oid.isEmpty()).map(OID::new);
    ticks = (uptime.toMillis() / 10) & UNSIGNED_32;
  }

  static boolean isOid(String text) {
    return OID_SYNTAX.matcher(text).matches()
        && Pattern.compile("\\.")
            .splitAsStream(text)
            .allMatch(number -> number.isEmpty() || Long.parseLong(number) <= UNSIGNED_32);
  }

  /** Returns a v1 trap. Its agent address is the source's, or failing that the sender's. */
  PDU toV1(InetAddress sender) {
    PDUv1 trap = new PDUv1();
    trap.setType(PDU.V1TRAP);
    trap.setEnterprise(chosenOid.orElse(root));
    trap.setGenericTrap(PDUv1.ENTERPRISE_SPECIFIC);
    trap.setSpecificTrap(kind());
    trap.setTimestamp(ticks);
    trap.setAgentAddress(
        sourceAddress()
            .orElseGet(
                () -> sender instanceof Inet4Address ? new IpAddress(sender) : new IpAddress()));
    trap.addAll(objects());
    return trap;
  }

  /** Returns the bindings of a v2c or v3 trap or inform. */
  List<VariableBinding> toBindings() {
    OID type = chosenOid.orElseGet(() -> new OID(root).append(0).append(kind()));
    List<VariableBinding> bindings = new ArrayList<>();
    bindings.add(new VariableBinding(SnmpConstants.sysUpTime, new TimeTicks(ticks)));
    bindings.add(new VariableBinding(SnmpConstants.snmpTrapOID, type));
    bindings.addAll(objects());
    sourceAddress()
        .ifPresent(ip -> bindings.add(new VariableBinding(SnmpConstants.snmpTrapAddress, ip)));
    return bindings;
  }

  private List<VariableBinding> objects() {
    String text = message.field("message");
    return List.of(
        object(1, text(text.isBlank() ? message.summary() : text, MAX_TEXT_BYTES)),
        object(2, name(message.id())),
        object(3, name(message.problem())),
        object(4, new Integer32(kind())),
        object(5, new Integer32(priority())),
        object(6, name(message.template())),
        object(7, name(message.agent())),
        object(8, name(message.module().orElse(""))),
        object(9, name(message.value().map(Value::asText).orElse(""))),
        object(10, new Gauge32(message.timesFired())),
        object(11, name(message.time().toString())),
        object(12, name(source())));
  }

  private VariableBinding object(int number, Variable value) {
    return new VariableBinding(new OID(root).append(1).append(number).append(0), value);
  }

  private int kind() {
    return switch (message.kind()) {
      case FIRED -> 1;
      case RECOVERED -> 2;
      case DIGEST -> 3;
    };
  }

  private int priority() {
    return switch (message.priority()) {
      case MAINTENANCE -> 1;
      case INFORMATIONAL -> 2;
      case NORMAL -> 3;
      case MINOR -> 4;
      case WARNING -> 5;
      case MAJOR -> 6;
      case CRITICAL -> 7;
    };
  }

  private String source() {
    String field = message.field("source").strip();
    return field.isEmpty() ? message.agentAddress().orElse("") : field;
  }

  /** SNMP has room for IPv4 only. A name is not looked up: DNS may be what the alert is about. */
  private Optional<IpAddress> sourceAddress() {
    return Optional.of(source()).filter(IPV4.asMatchPredicate()).map(IpAddress::new);
  }

  private static OctetString name(String name) {
    return text(name, MAX_NAME_BYTES);
  }

  private static OctetString text(String text, int maxBytes) {
    return new OctetString(Utf8.cut(text, maxBytes).getBytes(UTF_8));
  }
}
