package org.tocsin.access.ssh;

import java.io.IOException;
import java.util.List;
import org.apache.sshd.common.channel.Channel;
import org.apache.sshd.common.channel.ChannelFactory;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.channel.ChannelSessionFactory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Makes what a remote command writes to standard error reach its caller. Karaf ends the channel
 * without flushing that stream, and its shell passes no flush on.
 */
@Component
public final class StandardErrorFlush {
  private final SshServer server;
  private final List<? extends ChannelFactory> original;

  @Activate
  public StandardErrorFlush(@Reference SshServer server) {
    this.server = server;
    original = server.getChannelFactories();
    server.setChannelFactories(
        original.stream()
            .map(factory -> factory instanceof ChannelSessionFactory ? new Factory() : factory)
            .toList());
  }

  @Deactivate
  void restore() {
    server.setChannelFactories(original);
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
