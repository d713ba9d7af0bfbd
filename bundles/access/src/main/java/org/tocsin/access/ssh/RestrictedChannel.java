package org.tocsin.access.ssh;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.sshd.common.channel.RequestHandler;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.channel.ChannelSession;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Console;
import org.tocsin.access.User;

/** A channel that leads to the {@link Console}, and to no shell, subsystem or copy of a file. */
final class RestrictedChannel extends ChannelSession {
  private static final Set<String> REQUESTS = Set.of("pty-req", "window-change", "shell", "exec");

  private final User user;
  private final Supplier<Optional<Console>> console;

  RestrictedChannel(User user, Supplier<Optional<Console>> console) {
    this.user = user;
    this.console = console;
  }

  @Override
  protected RequestHandler.Result handleInternalRequest(
      String request, boolean wantReply, Buffer buffer) throws IOException {
    return REQUESTS.contains(request)
        ? super.handleInternalRequest(request, wantReply, buffer)
        : RequestHandler.Result.ReplyFailure;
  }

  @Override
  protected RequestHandler.Result handleShellParsed(String request) throws IOException {
    return serve(request, null);
  }

  @Override
  protected RequestHandler.Result handleExecParsed(String request, String line) throws IOException {
    return serve(request, line);
  }

  private RequestHandler.Result serve(String request, @Nullable String line) throws IOException {
    commandInstance = new RestrictedSession(user, console, line);
    return prepareChannelCommand(request, commandInstance);
  }
}
