package org.tocsin.access.ssh;

import java.io.IOException;
import org.apache.sshd.server.channel.ChannelSession;

/**
 * Makes what a remote command writes to standard error reach its caller. Karaf ends the channel
 * without flushing that stream, and its shell passes no flush on.
 */
final class FlushingChannel extends ChannelSession {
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
