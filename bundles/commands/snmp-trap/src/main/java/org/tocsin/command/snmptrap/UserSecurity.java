package org.tocsin.command.snmptrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Optional;
import org.snmp4j.Target;
import org.snmp4j.UserTarget;
import org.snmp4j.mp.CounterSupport;
import org.snmp4j.mp.MPv3;
import org.snmp4j.security.AuthHMAC128SHA224;
import org.snmp4j.security.AuthHMAC192SHA256;
import org.snmp4j.security.AuthHMAC256SHA384;
import org.snmp4j.security.AuthHMAC384SHA512;
import org.snmp4j.security.AuthMD5;
import org.snmp4j.security.AuthSHA;
import org.snmp4j.security.AuthenticationProtocol;
import org.snmp4j.security.PrivAES128;
import org.snmp4j.security.PrivAES192;
import org.snmp4j.security.PrivAES256;
import org.snmp4j.security.PrivDES;
import org.snmp4j.security.PrivacyProtocol;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityModels;
import org.snmp4j.security.SecurityProtocols;
import org.snmp4j.security.USM;
import org.snmp4j.security.UsmUser;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.tocsin.command.support.snmp.EngineBoot;

/** SNMPv3's user-based security for one send. It shares no keys or clocks with another. */
final class UserSecurity {
  private final TrapSettings.User user;

  UserSecurity(TrapSettings.User user) {
    this.user = user;
  }

  MPv3 processingModel(EngineBoot boot, Duration uptime) {
    SecurityProtocols protocols = new SecurityProtocols(SecurityProtocols.SecurityProtocolSet.none);
    AuthenticationProtocol authentication = authentication();
    Optional<PrivacyProtocol> privacy = privacy();
    protocols.addAuthenticationProtocol(authentication);
    privacy.ifPresent(protocols::addPrivacyProtocol);

    OctetString engineId = new OctetString(boot.id().bytes());
    CounterSupport counters = CounterSupport.getInstance();
    USM usm = new USM(protocols, engineId, boot.count(), counters);
    usm.setLocalEngine(engineId, boot.count(), Math.toIntExact(uptime.toSeconds()));
    usm.addUser(
        new UsmUser(
            octets(user.name()),
            authentication.getID(),
            octets(user.authPassword()),
            privacy.map(PrivacyProtocol::getID).orElse(null),
            privacy.isPresent() ? octets(user.privacyPassword()) : null));
    return new MPv3(
        engineId.getValue(), null, protocols, new SecurityModels().addSecurityModel(usm), counters);
  }

  Target<UdpAddress> target(UdpAddress receiver) {
    UserTarget<UdpAddress> target = new UserTarget<>();
    target.setAddress(receiver);
    target.setSecurityName(octets(user.name()));
    target.setSecurityLevel(
        user.privacy() == TrapSettings.Privacy.NONE
            ? SecurityLevel.AUTH_NOPRIV
            : SecurityLevel.AUTH_PRIV);
    return target;
  }

  private AuthenticationProtocol authentication() {
    return switch (user.authentication()) {
      case MD5 -> new AuthMD5();
      case SHA -> new AuthSHA();
      case SHA_224 -> new AuthHMAC128SHA224();
      case SHA_256 -> new AuthHMAC192SHA256();
      case SHA_384 -> new AuthHMAC256SHA384();
      case SHA_512 -> new AuthHMAC384SHA512();
    };
  }

  private Optional<PrivacyProtocol> privacy() {
    return switch (user.privacy()) {
      case NONE -> Optional.empty();
      case DES -> Optional.of(new PrivDES());
      case AES -> Optional.of(new PrivAES128());
      case AES_192 -> Optional.of(new PrivAES192());
      case AES_256 -> Optional.of(new PrivAES256());
    };
  }

  private static OctetString octets(String text) {
    return new OctetString(text.getBytes(UTF_8));
  }
}
