package org.tocsin.command.jabber;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jivesoftware.smack.ConnectionConfiguration.SecurityMode;
import org.jivesoftware.smack.ConnectionListener;
import org.jivesoftware.smack.SmackException;
import org.jivesoftware.smack.StanzaCollector;
import org.jivesoftware.smack.StanzaListener;
import org.jivesoftware.smack.XMPPException;
import org.jivesoftware.smack.XMPPException.XMPPErrorException;
import org.jivesoftware.smack.filter.StanzaFilter;
import org.jivesoftware.smack.filter.StanzaTypeFilter;
import org.jivesoftware.smack.packet.IQ;
import org.jivesoftware.smack.packet.Stanza;
import org.jivesoftware.smack.packet.StanzaFactory;
import org.jivesoftware.smack.tcp.XMPPTCPConnection;
import org.jivesoftware.smack.tcp.XMPPTCPConnectionConfiguration;
import org.jivesoftware.smack.util.rce.RemoteConnectionException;
import org.jivesoftware.smackx.disco.packet.DiscoverInfo;
import org.jivesoftware.smackx.ping.packet.Ping;
import org.jxmpp.jid.DomainBareJid;
import org.jxmpp.jid.Jid;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.command.support.Countdown;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.Secrets;
import org.tocsin.command.support.Trust;

/** One login to the server. It is never resumed: after a failure there is a new one. */
final class Session implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Session.class);
  private static final Duration REPLY_LIMIT = Duration.ofSeconds(15);
  private static final Duration FAREWELL_LIMIT = Duration.ofMillis(500);

  /** Strangers can make it ask about any domain. */
  private static final int MAX_KNOWN_DOMAINS = 1000;

  private final JabberSettings settings;
  private final XMPPTCPConnection connection;
  private final Map<DomainBareJid, Boolean> hostsRooms = new ConcurrentHashMap<>();

  /** Prepares the login. {@code onLoss} runs when the connection breaks. */
  Session(JabberSettings settings, Runnable onLoss) throws IOException {
    this.settings = settings;
    connection = new XMPPTCPConnection(configuration(settings));
    connection.setUseStreamManagement(false);
    connection.setReplyTimeout(REPLY_LIMIT.toMillis());
    // By default, anyone could break the connection with a stanza that Smack cannot parse.
    connection.setParsingExceptionCallback(
        stanza -> LOG.debug("Ignored a stanza", stanza.getParsingException()));
    connection.addConnectionListener(
        new ConnectionListener() {
          @Override
          public void connectionClosedOnError(Exception cause) {
            onLoss.run();
          }

          @Override
          public void connectionClosed() {
            onLoss.run();
          }
        });
  }

  void logIn() throws IOException, SmackException, XMPPException, InterruptedException {
    try {
      connection.connect().login();
    } catch (SmackException.EndpointConnectionException e) {
      if (e.getConnectionExceptions().isEmpty()) {
        throw e;
      }
      // Smack's own words bury the cause under its description of each address.
      RemoteConnectionException<?> first = e.getConnectionExceptions().get(0);
      InetSocketAddress address = first.getAddress().getInetSocketAddress();
      Endpoint server = new Endpoint(address.getHostString(), address.getPort());
      throw new IOException(server + ": " + Failures.describe(first.getException()));
    }
  }

  /** Passes on each incoming message, in order. */
  void listen(StanzaListener listener) {
    connection.addSyncStanzaListener(listener, StanzaTypeFilter.MESSAGE);
  }

  /** Fails unless the server still answers. */
  void check() throws SmackException, XMPPException, InterruptedException {
    roundTrip(settings.account().asDomainBareJid(), new Countdown(REPLY_LIMIT));
  }

  /** Returns once this domain's server has dealt with all that was sent to it before. */
  void roundTrip(DomainBareJid domain, Countdown countdown)
      throws SmackException, XMPPErrorException, InterruptedException {
    try {
      ask(new Ping(connection, domain), countdown);
    } catch (XMPPErrorException e) {
      // A refusal is an answer too, unless it says that the question did not get there.
      if (StanzaErrors.isPassing(e.getStanzaError())) {
        throw e;
      }
    }
  }

  /** Tells whether the addresses of a domain are rooms rather than people. */
  boolean hostsRooms(DomainBareJid domain, Countdown countdown)
      throws SmackException, XMPPErrorException, InterruptedException {
    Boolean known = hostsRooms.get(domain);
    if (known != null) {
      return known;
    }
    try {
      boolean rooms =
          describe(domain, countdown) instanceof DiscoverInfo info
              && info.getIdentities().stream()
                  .anyMatch(is -> is.getCategory().equals("conference"));
      if (hostsRooms.size() < MAX_KNOWN_DOMAINS) {
        hostsRooms.put(domain, rooms);
      }
      return rooms;
    } catch (XMPPErrorException e) {
      if (StanzaErrors.isPassing(e.getStanzaError())) {
        throw e;
      }
      return false;
    }
  }

  /** Asks an address what it is, by service discovery. */
  IQ describe(Jid address, Countdown countdown)
      throws SmackException, XMPPErrorException, InterruptedException {
    return ask(DiscoverInfo.builder(connection).to(address).ofType(IQ.Type.get).build(), countdown);
  }

  StanzaFactory stanzas() {
    return connection.getStanzaFactory();
  }

  void send(Stanza stanza) throws SmackException.NotConnectedException, InterruptedException {
    connection.sendStanza(stanza);
  }

  /** Sends a stanza, and collects the answers to it until the collector is closed. */
  StanzaCollector send(Stanza stanza, StanzaFilter answers)
      throws SmackException.NotConnectedException, InterruptedException {
    return connection.createStanzaCollectorAndSend(answers, stanza);
  }

  @Override
  public void close() {
    connection.setReplyTimeout(FAREWELL_LIMIT.toMillis());
    if (connection.isConnected()) {
      connection.disconnect();
    }
  }

  private IQ ask(IQ question, Countdown countdown)
      throws SmackException, XMPPErrorException, InterruptedException {
    return connection
        .createStanzaCollectorAndSend(question)
        .nextResultOrThrow(countdown.millisLeft());
  }

  private static XMPPTCPConnectionConfiguration configuration(JabberSettings settings)
      throws IOException {
    boolean secure = settings.security() == JabberSettings.Security.STARTTLS;
    XMPPTCPConnectionConfiguration.Builder builder =
        XMPPTCPConnectionConfiguration.builder()
            .setXmppAddressAndPassword(
                settings.account(), Secrets.resolve("password", settings.password()))
            .setSecurityMode(secure ? SecurityMode.required : SecurityMode.disabled)
            .setCustomX509TrustManager(Trust.of(settings.caFile()).manager())
            .setConnectTimeout(Math.toIntExact(REPLY_LIMIT.toMillis()))
            // An account that shows as available is handed messages, which must then be read.
            .setSendPresence(settings.acknowledgers().exist());
    settings.server().ifPresent(server -> builder.setHost(server.host()).setPort(server.port()));
    return builder.build();
  }
}
