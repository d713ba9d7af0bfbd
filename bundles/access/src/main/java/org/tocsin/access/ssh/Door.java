package org.tocsin.access.ssh;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.sshd.common.channel.Channel;
import org.apache.sshd.common.channel.ChannelFactory;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.util.net.SshdSocketAddress;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.password.PasswordAuthenticator;
import org.apache.sshd.server.channel.ChannelSessionFactory;
import org.apache.sshd.server.forward.ForwardingFilter;
import org.apache.sshd.server.session.ServerSession;
import org.tocsin.access.Console;
import org.tocsin.access.Tokens;
import org.tocsin.access.User;
import org.tocsin.api.intake.UnavailableException;

/** The changes to one of Karaf's SSH servers: who logs in, and what their sessions can open. */
final class Door {
  private final SshServer server;
  private final Tokens tokens;
  private final Supplier<Optional<Console>> console;
  private final PasswordAuthenticator karafLogin;
  private final List<? extends ChannelFactory> karafChannels;
  private final ForwardingFilter karafForwarding;

  /** Kept here, since a server that has not started, or has stopped, fails when asked for them. */
  private final Set<Session> sessions = ConcurrentHashMap.newKeySet();

  private boolean open;

  Door(SshServer server, Tokens tokens, Supplier<Optional<Console>> console) {
    this.server = server;
    this.tokens = tokens;
    this.console = console;
    karafLogin = server.getPasswordAuthenticator();
    karafChannels = server.getChannelFactories();
    karafForwarding = server.getForwardingFilter();
  }

  /** Puts the limits in place, and only then lets in those to whom they apply. */
  synchronized void fit() {
    server.setChannelFactories(
        karafChannels.stream()
            .map(factory -> factory instanceof ChannelSessionFactory ? new Sessions() : factory)
            .toList());
    server.setForwardingFilter(new Forwarding());
    server.setPasswordAuthenticator(this::logIn);
    open = true;
  }

  /** Ends the restricted sessions, and only then lifts their limits. */
  synchronized void remove() {
    open = false;
    server.setPasswordAuthenticator(karafLogin);
    sessions.stream()
        .filter(session -> Login.restricted(session).isPresent())
        .forEach(session -> session.close(true));
    server.setForwardingFilter(karafForwarding);
    server.setChannelFactories(karafChannels);
  }

  /** Ends the sessions whose tokens are revoked or expired. */
  void closeLapsed() {
    sessions.removeIf(Session::isClosed);
    sessions.stream()
        .filter(session -> Login.of(session).orElseThrow().hasLapsed(tokens))
        .forEach(session -> session.close(true));
  }

  private boolean logIn(String name, String password, ServerSession session) {
    Optional<User> user;
    try {
      user = tokens.authenticate(password);
    } catch (UnavailableException e) {
      return false;
    }
    boolean forKaraf = user.map(User::administers).orElse(true);
    if (forKaraf && !karafLogin.authenticate(name, password, session)) {
      return false;
    }
    synchronized (this) {
      if (user.isPresent()) {
        new Login(user.get(), password).attachTo(session);
        sessions.add(session);
      }
      return forKaraf || open;
    }
  }

  private final class Sessions extends ChannelSessionFactory {
    @Override
    public Channel createChannel(Session session) {
      return Login.restricted(session)
          .<Channel>map(user -> new RestrictedChannel(user, console))
          .orElseGet(FlushingChannel::new);
    }
  }

  private final class Forwarding implements ForwardingFilter {
    @Override
    public boolean canForwardAgent(Session session, String request) {
      return isFree(session) && karafForwarding.canForwardAgent(session, request);
    }

    @Override
    public boolean canForwardX11(Session session, String request) {
      return isFree(session) && karafForwarding.canForwardX11(session, request);
    }

    @Override
    public boolean canListen(SshdSocketAddress address, Session session) {
      return isFree(session) && karafForwarding.canListen(address, session);
    }

    @Override
    public boolean canConnect(Type type, SshdSocketAddress address, Session session) {
      return isFree(session) && karafForwarding.canConnect(type, address, session);
    }

    private boolean isFree(Session session) {
      return Login.restricted(session).isEmpty();
    }
  }
}
