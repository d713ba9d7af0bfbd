package org.tocsin.access.ssh;

import java.io.IOException;
import org.apache.sshd.common.channel.Channel;
import org.apache.sshd.common.channel.ChannelFactory;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.channel.ChannelSessionFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * Makes what a remote command writes to standard error reach its caller. Karaf ends the channel
 * without flushing that stream, and its shell passes no flush on.
 */
@Component
public final class StandardErrorFlush {

  /** Karaf registers a new server at each change of its settings, and leaves the old one be. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addServer(SshServer server) {
    openSessionsWith(new Factory(), server);
  }

  void removeServer(SshServer server) {
    openSessionsWith(ChannelSessionFactory.INSTANCE, server);
  }

  private static void openSessionsWith(ChannelFactory sessions, SshServer server) {
    server.setChannelFactories(
        server.getChannelFactories().stream()
            .map(factory -> factory instanceof ChannelSessionFactory ? sessions : factory)
            .toList());
  }

  private static final class Factory extends ChannelSessionFactory {
    @Override
    public Channel createChannel(Session session) {
      return new FlushingChannel();
    }
  }

  private static final class FlushingChannel extends ChannelSession {
    @Override
    protected void closeShell(int exitValue, boolean immediately) throws IOException {
      try {
        if (err != null && !isClosing()) {
          err.flush();
        }
      } finally {
        super.closeShell(exitValue, immediately);
      }
    }
  }
}
