package org.tocsin.http.tls;

import org.apache.felix.http.jetty.ConnectorFactory;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.jspecify.annotations.Nullable;

/** Gives Jetty a TLS connector, whose certificate can be changed while it listens. */
final class HttpsConnector implements ConnectorFactory {
  private final HttpsSettings settings;
  private final SslContextFactory.Server tls = new SslContextFactory.Server();
  private volatile @Nullable ServerConnector connector;

  HttpsConnector(HttpsSettings settings, Identity identity) {
    this.settings = settings;
    tls.setSslContext(identity.context());
    tls.setIncludeProtocols("TLSv1.3", "TLSv1.2");
  }

  @Override
  public Connector createConnector(Server server) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // Whether the certificate names the host is for the client to judge.
    http.addCustomizer(new SecureRequestCustomizer(false));
    ServerConnector made = new ServerConnector(server, tls, new HttpConnectionFactory(http));
    made.setHost(settings.address());
    made.setPort(settings.port());
    connector = made;
    return made;
  }

  /** Applies to new connections. Open ones go on. */
  void renew(Identity identity) throws TlsException {
    try {
      tls.reload(factory -> factory.setSslContext(identity.context()));
    } catch (Exception e) {
      throw new TlsException(settings.certificate(), "Jetty refuses it: " + e, e);
    }
  }

  /** Tells whether Jetty has tried to listen, in vain. */
  boolean hasFailed() {
    ServerConnector made = connector;
    return made != null && made.isFailed();
  }
}
