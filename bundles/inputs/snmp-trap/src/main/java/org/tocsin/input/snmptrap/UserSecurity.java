package org.tocsin.input.snmptrap;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snmp4j.TransportStateReference;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.asn1.BEROutputStream;
import org.snmp4j.mp.CounterSupport;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.mp.StatusInformation;
import org.snmp4j.security.AuthenticationProtocol;
import org.snmp4j.security.PrivacyProtocol;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.security.SecurityParameters;
import org.snmp4j.security.SecurityProtocols;
import org.snmp4j.security.SecurityStateReference;
import org.snmp4j.security.USM;
import org.snmp4j.security.UsmTimeEntry;
import org.snmp4j.security.UsmTimeTable;
import org.snmp4j.security.UsmUser;
import org.snmp4j.security.UsmUserEntry;
import org.snmp4j.security.UsmUserTable;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.tocsin.command.support.snmp.EngineBoot;
import org.tocsin.command.support.snmp.EngineId;
import org.tocsin.listener.Recent;

/**
 * SNMP4J's user-based security, for any number of engines in bounded memory. The stock one would
 * remember the keys and the clock of every engine that a datagram names, authentic or not.
 */
final class UserSecurity extends USM {
  private static final int MAX_ENGINES = 20_000;

  /** What became of a message's security parameters, as one of {@link SnmpConstants}. */
  record Verdict(int status, OctetString user, OctetString engine, int level) {}

  private record Principal(OctetString engine, OctetString name) {}

  private final Credentials credentials;
  private final Map<Principal, UsmUserEntry> localized = new Recent<>(MAX_ENGINES);
  private Optional<Verdict> verdict = Optional.empty();

  UserSecurity(Credentials credentials, EngineBoot engine) {
    super(
        new SecurityProtocols(SecurityProtocols.SecurityProtocolSet.none),
        new OctetString(engine.id().bytes()),
        engine.count(),
        CounterSupport.getInstance(),
        new UsmUserTable(),
        new Clocks(engine));
    this.credentials = credentials;
  }

  /** Returns the verdict on the message that this thread has just processed, and forgets it. */
  Optional<Verdict> takeVerdict() {
    Optional<Verdict> taken = verdict;
    verdict = Optional.empty();
    return taken;
  }

  @Override
  public int processIncomingMsg(
      int version,
      int maxSize,
      SecurityParameters parameters,
      SecurityModel model,
      int level,
      BERInputStream message,
      TransportStateReference transport,
      OctetString engine,
      OctetString name,
      BEROutputStream scopedPdu,
      Integer32 maxResponseSize,
      SecurityStateReference state,
      StatusInformation information)
      throws IOException {
    int status =
        super.processIncomingMsg(
            version,
            maxSize,
            parameters,
            model,
            level,
            message,
            transport,
            engine,
            name,
            scopedPdu,
            maxResponseSize,
            state,
            information);
    verdict =
        Optional.of(new Verdict(status, new OctetString(name), new OctetString(engine), level));
    return status;
  }

  @Override
  public synchronized @Nullable UsmUserEntry getUser(
      OctetString engine, OctetString name, UsmUser.LocalizationGrant grant, boolean remember) {
    Optional<User> user = credentials.user(name, engine);
    return user.isEmpty()
        ? null
        : localized.computeIfAbsent(
            new Principal(new OctetString(engine), user.get().name()),
            unused -> localize(user.get(), engine.getValue()));
  }

  private UsmUserEntry localize(User user, byte[] engine) {
    if (user.authentication().isEmpty()) {
      return new UsmUserEntry(engine, user.name(), null, null, null, null);
    }
    SecurityProtocols protocols = getSecurityProtocols();
    User.Secret<AuthenticationProtocol> authentication = user.authentication().get();
    OID hash = authentication.protocol().getID();
    protocols.addAuthenticationProtocol(authentication.protocol());
    byte[] key = protocols.passwordToKey(hash, authentication.password(), engine);
    if (user.privacy().isEmpty()) {
      return new UsmUserEntry(engine, user.name(), hash, key, null, null);
    }
    User.Secret<PrivacyProtocol> privacy = user.privacy().get();
    OID cipher = privacy.protocol().getID();
    protocols.addPrivacyProtocol(privacy.protocol());
    byte[] cipherKey = protocols.passwordToKey(cipher, hash, privacy.password(), engine);
    return new UsmUserEntry(engine, user.name(), hash, key, cipher, cipherKey);
  }

  /** The engines' clocks, which only an authentic message can set. */
  private static final class Clocks extends UsmTimeTable {
    private static final long serialVersionUID = 1L;

    private final Recent<OctetString, Boolean> engines = new Recent<>(MAX_ENGINES);

    Clocks(EngineBoot engine) {
      super(new OctetString(engine.id().bytes()), engine.count());
    }

    @Override
    public synchronized int checkEngineID(OctetString id, boolean discover, int boots, int time) {
      return id.length() >= EngineId.MIN_BYTES && id.length() <= EngineId.MAX_BYTES
          ? SnmpConstants.SNMPv3_USM_OK
          : SnmpConstants.SNMPv3_USM_UNKNOWN_ENGINEID;
    }

    @Override
    public synchronized int checkTime(UsmTimeEntry claimed) {
      OctetString id = claimed.getEngineID();
      if (!id.equals(getLocalTime().getEngineID())) {
        if (engines.size() == MAX_ENGINES && !engines.containsKey(id)) {
          removeEntry(engines.keySet().iterator().next());
        }
        if (engines.put(id, true) == null) {
          addEntry(claimed);
        }
      }
      return super.checkTime(claimed);
    }
  }
}
