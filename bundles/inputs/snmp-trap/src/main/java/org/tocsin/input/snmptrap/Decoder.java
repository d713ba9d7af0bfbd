package org.tocsin.input.snmptrap;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.snmp4j.CommandResponder;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.TransportStateReference;
import org.snmp4j.mp.CounterSupport;
import org.snmp4j.mp.MPv1;
import org.snmp4j.mp.MPv2c;
import org.snmp4j.mp.MPv3;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityModels;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.UdpAddress;
import org.tocsin.command.support.snmp.EngineBoot;
import org.tocsin.listener.Counters;
import org.tocsin.listener.Texts;
import org.tocsin.listener.UdpListener;

/** Decodes datagrams, in one thread, and lets through those of known senders. */
final class Decoder {
  private static final Logger LOG = LoggerFactory.getLogger(Decoder.class);

  private final Credentials credentials;
  private final EngineBoot engine;
  private final Counters<Counter> counters;
  private final ReplyTransport transport;
  private final UserSecurity security;
  private final SecurityModels models;

  Decoder(
      Credentials credentials, EngineBoot engine, UdpListener socket, Counters<Counter> counters) {
    this.credentials = credentials;
    this.engine = engine;
    this.counters = counters;
    transport = new ReplyTransport(socket);
    security = new UserSecurity(credentials, engine);
    models = new SecurityModels().addSecurityModel(security);
  }

  /** Returns the message, or counts why not. */
  Optional<CommandResponderEvent<?>> decode(byte[] datagram, InetSocketAddress sender) {
    Optional<CommandResponderEvent<?>> message = dispatch(datagram, sender);
    Optional<UserSecurity.Verdict> verdict = security.takeVerdict();
    String peer = sender.getAddress().getHostAddress();
    if (verdict.isPresent()) {
      UserSecurity.Verdict said = verdict.get();
      Optional<Counter> fault = fault(said, message.isPresent());
      if (fault.isEmpty()) {
        return message;
      }
      if (fault.get() == Counter.DISCOVERIES) {
        counters.add(Counter.DISCOVERIES, 1);
      } else {
        String user = Texts.decode(said.user().getValue());
        counters.warn(
            fault.get(),
            peer
                + ", user '"
                + user
                + "', engine 0x"
                + HexFormat.of().formatHex(said.engine().getValue()));
      }
    } else if (message.isEmpty()) {
      counters.warn(Counter.MALFORMED, peer + " sent a datagram that is not SNMP");
    } else if (credentials.hasCommunity(message.get().getSecurityName())) {
      return message;
    } else {
      counters.warn(Counter.UNKNOWN_COMMUNITY, peer + " sent one that is not in communities");
    }
    return Optional.empty();
  }

  private Optional<Counter> fault(UserSecurity.Verdict verdict, boolean decoded) {
    if (verdict.status() == SnmpConstants.SNMPv3_USM_UNKNOWN_ENGINEID) {
      return Optional.of(Counter.DISCOVERIES);
    }
    Optional<User> user = credentials.user(verdict.user(), verdict.engine());
    if (user.isEmpty()) {
      return Optional.of(Counter.UNKNOWN_USER);
    }
    if (verdict.status() == SnmpConstants.SNMPv3_USM_NOT_IN_TIME_WINDOW) {
      return Optional.of(Counter.NOT_IN_TIME_WINDOW);
    }
    // SNMP4J itself lets a message through that claims a user, but no authentication.
    if (verdict.level() != user.get().level()) {
      return Optional.of(Counter.WRONG_SECURITY_LEVEL);
    }
    if (verdict.status() != SnmpConstants.SNMPv3_USM_OK) {
      return Optional.of(Counter.WRONG_KEY);
    }
    // A wrong privacy key shows only as a message that makes no sense.
    boolean encrypted = verdict.level() == SecurityLevel.AUTH_PRIV;
    return decoded
        ? Optional.empty()
        : Optional.of(encrypted ? Counter.WRONG_KEY : Counter.MALFORMED);
  }

  /**
   * A dispatcher keeps each request until it is answered. With one for each datagram, those that we
   * never answer leave nothing behind, and two senders' message ids cannot clash.
   */
  private Optional<CommandResponderEvent<?>> dispatch(byte[] datagram, InetSocketAddress sender) {
    MessageDispatcherImpl dispatcher = new MessageDispatcherImpl();
    dispatcher.addTransportMapping(transport);
    dispatcher.addMessageProcessingModel(new MPv1());
    dispatcher.addMessageProcessingModel(new MPv2c());
    dispatcher.addMessageProcessingModel(
        new MPv3(
            engine.id().bytes(),
            null,
            security.getSecurityProtocols(),
            models,
            CounterSupport.getInstance()));
    Catcher catcher = new Catcher();
    dispatcher.addCommandResponder(catcher);
    SecurityLevel none = SecurityLevel.undefined;
    try {
      dispatcher.processMessage(
          transport,
          new UdpAddress(sender.getAddress(), sender.getPort()),
          ByteBuffer.wrap(datagram),
          new TransportStateReference(
              transport, transport.getAddress(), null, none, none, false, sender));
    } catch (RuntimeException e) {
      LOG.debug("SNMP4J gave up on a datagram from {}", sender, e);
    }
    return catcher.message;
  }

  private static final class Catcher implements CommandResponder {
    private Optional<CommandResponderEvent<?>> message = Optional.empty();

    @Override
    public <A extends Address> void processPdu(CommandResponderEvent<A> event) {
      event.setProcessed(true);
      message = Optional.of(event);
    }
  }
}
