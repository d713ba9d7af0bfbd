package org.tocsin.command.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.sshd.client.channel.ChannelExec;
import org.apache.sshd.client.future.OpenFuture;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.channel.Channel;
import org.apache.sshd.common.channel.ChannelListener;
import org.apache.sshd.common.util.buffer.Buffer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Countdown;
import org.tocsin.command.support.Failures;

/** One command line on a session that is logged in. */
final class RemoteRun {
  private static final Logger LOG = LoggerFactory.getLogger(RemoteRun.class);

  /** For output that follows the exit status, and for a signal to leave. */
  private static final Duration GRACE = Duration.ofMillis(500);

  private static final int USAGE_ERROR = 64;
  private static final int NOT_EXECUTABLE = 126;
  private static final int NOT_FOUND = 127;

  private final Credentials credentials;
  private final ChannelExec channel;
  private final OutputTail output = new OutputTail();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);

  RemoteRun(ClientSession session, String line, Credentials credentials) throws IOException {
    this.credentials = credentials;
    channel = session.createExecChannel(line, UTF_8, null, Map.of());
    channel.setOut(output);
    channel.setErr(output);
    // A child left in the background keeps the channel open, so its close cannot be waited for.
    channel.addChannelListener(
        new ChannelListener() {
          @Override
          public void channelStateChanged(Channel changed, String hint) {
            if (channel.getExitStatus() != null || channel.getExitSignal() != null) {
              ended.countDown();
            }
          }
        });
    channel.addCloseFutureListener(
        future -> {
          ended.countDown();
          closed.countDown();
        });
  }

  /** From here on the line may have run, so no failure but a refused channel is a plain retry. */
  Outcome run(Connection connection, Countdown countdown) throws InterruptedException {
    try {
      OpenFuture opening = channel.open();
      connection.await(opening, "starting the command");
      if (!opening.isOpened()) {
        return Outcome.retryLater(report("the host opened no session for the command"));
      }
      endInput();
      if (!ended.await(countdown.millisLeft(), TimeUnit.MILLISECONDS)) {
        return Outcome.unknown(report("the command did not end within the time limit"));
      }
      closed.await(GRACE.toMillis(), TimeUnit.MILLISECONDS);
      return judge();
    } catch (IOException e) {
      return Outcome.unknown(report(Failures.describe(e)));
    } finally {
      // Until the host has confirmed the channel, it has no number there, and nothing runs on it.
      if (ended.getCount() > 0 && channel.isOpen() && channel.getRecipient() >= 0) {
        terminate();
      }
    }
  }

  private void endInput() {
    try {
      channel.getInvertedIn().close();
    } catch (IOException e) {
      LOG.debug("The command ended before its input did", e);
    }
  }

  private Outcome judge() {
    Integer status = channel.getExitStatus();
    if (status == null) {
      return channel.getExitSignal() == null
          ? Outcome.unknown(report("the connection ended before the command did"))
          : Outcome.retryLater(report("killed by the signal " + channel.getExitSignal()));
    }
    String detail = report("exit " + status);
    return switch (status) {
      case 0 -> Outcome.delivered(detail);
      case USAGE_ERROR, NOT_EXECUTABLE, NOT_FOUND -> Outcome.rejected(detail);
      default -> Outcome.retryLater(detail);
    };
  }

  private String report(String what) {
    String text = output.text();
    return credentials.redact(text.isEmpty() ? what : what + ": " + text);
  }

  /** Without a terminal, hanging up leaves the command running. See RFC 4254, section 6.9. */
  private void terminate() {
    try {
      Buffer request = channel.getSession().createBuffer(SshConstants.SSH_MSG_CHANNEL_REQUEST);
      request.putUInt(channel.getRecipient());
      request.putString("signal");
      request.putBoolean(false);
      request.putString("TERM");
      channel.writePacket(request).await(GRACE);
    } catch (IOException e) {
      LOG.debug("Cannot signal the command", e);
    }
  }
}
