package org.tocsin.command.mail;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.URLName;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.Properties;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.jspecify.annotations.Nullable;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.Trust;

/** One SMTP connection, which remembers the replies that decide an attempt's outcome. */
final class Smtp extends SMTPTransport {
  /** Leaves time for the host's other addresses. */
  private static final int CONNECT_MILLIS = 10_000;

  /** The continuation with which XOAUTH2 explains a refusal. */
  private static final int CHALLENGE = 334;

  private final String username;
  private final String secret;
  private final Attempt attempt;
  private Reply last = Reply.NONE;
  private Reply firstRefusal = Reply.NONE;
  private boolean senderAccepted;

  /** A server's answer. A refusal before the recipient is named concerns every mail. */
  record Reply(int code, String text, boolean concernsEveryMail) {
    static final Reply NONE = new Reply(-1, "", true);
  }

  private Smtp(Session session, Server server, String username, String secret, Attempt attempt) {
    super(session, new URLName("smtp", server.host(), server.port(), null, null, null));
    this.username = username;
    this.secret = secret;
    this.attempt = attempt;
  }

  /** Returns a session that takes nothing from the JVM's properties. */
  static Session session(Settings settings) throws IOException {
    Properties properties = new Properties();
    properties.put(
        "mail.smtp.localhost",
        settings.heloName().isEmpty() ? Addresses.localHost() : settings.heloName());
    properties.put("mail.smtp.quitwait", "false");
    properties.put(
        "mail.smtp.auth.mechanisms",
        settings.login() instanceof Login.OAuth ? "XOAUTH2" : "PLAIN LOGIN");
    if (settings.server().security() == Server.Security.STARTTLS) {
      properties.put("mail.smtp.starttls.enable", "true");
      properties.put("mail.smtp.starttls.required", "true");
      properties.put("mail.smtp.ssl.checkserveridentity", "true");
      properties.put("mail.smtp.ssl.socketFactory", tls(settings.server()));
    }
    return Session.getInstance(properties);
  }

  /** Connects, and logs in unless the user name is empty. The attempt closes the socket. */
  static Smtp open(Session session, Server server, String username, String secret, Attempt attempt)
      throws IOException, MessagingException, LoginRefusedException {
    attempt.doing("connecting");
    Socket socket = dial(server, attempt);
    Smtp smtp = new Smtp(session, server, username, secret, attempt);
    try {
      attempt.doing("greeting the server (does the security setting suit this port?)");
      smtp.connect(server.security() == Server.Security.TLS ? secure(socket, server) : socket);
      return smtp;
    } catch (AuthenticationFailedException e) {
      if (smtp.last.code() >= 500 || smtp.last.code() == CHALLENGE) {
        throw new LoginRefusedException(
            server + " refuses the login of " + username + ": " + Failures.describe(e));
      }
      throw e;
    }
  }

  /**
   * Sends a mail and takes leave.
   *
   * @return the server's acceptance or refusal
   * @throws MessagingException if there was neither
   */
  Reply submit(Letter letter) throws MessagingException {
    attempt.doing("sending the mail");
    firstRefusal = Reply.NONE;
    try {
      sendMessage(letter, letter.getAllRecipients());
      return last;
    } catch (MessagingException e) {
      if (firstRefusal.code() < 0) {
        throw e;
      }
      return firstRefusal;
    } finally {
      quit();
    }
  }

  @Override
  protected synchronized boolean protocolConnect(
      String host, int port, @Nullable String ignoredUser, @Nullable String ignoredPassword)
      throws MessagingException {
    boolean anonymous = username.isEmpty();
    return super.protocolConnect(
        host, port, anonymous ? null : username, anonymous ? null : secret);
  }

  @Override
  protected int readServerResponse() throws MessagingException {
    last = Reply.NONE;
    int code = super.readServerResponse();
    last = new Reply(code, getLastServerResponse(), !senderAccepted);
    if (code >= 400 && firstRefusal.code() < 0) {
      firstRefusal = last;
    }
    return code;
  }

  @Override
  protected void rcptTo() throws MessagingException {
    senderAccepted = true;
    super.rcptTo();
  }

  @Override
  protected void finishData() throws IOException, MessagingException {
    attempt.handingOver();
    super.finishData();
  }

  private void quit() {
    try {
      close();
    } catch (MessagingException alreadyGone) {
      // The verdict is in, and a failed farewell does not change it.
    }
  }

  private static Socket dial(Server server, Attempt attempt) throws IOException {
    IOException failure = new UnknownHostException(server.host());
    for (InetAddress address : InetAddress.getAllByName(server.host())) {
      // STARTTLS checks the certificate against this name, which must not come from reverse DNS.
      InetAddress named = InetAddress.getByAddress(server.host(), address.getAddress());
      Socket socket = attempt.own(new Socket());
      try {
        socket.setTcpNoDelay(true);
        socket.connect(new InetSocketAddress(named, server.port()), CONNECT_MILLIS);
        return socket;
      } catch (IOException e) {
        failure = e;
      }
    }
    throw failure;
  }

  private static Socket secure(Socket plain, Server server) throws IOException {
    SSLSocket socket =
        (SSLSocket) tls(server).createSocket(plain, server.host(), server.port(), true);
    SSLParameters parameters = socket.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    socket.setSSLParameters(parameters);
    socket.startHandshake();
    return socket;
  }

  private static SSLSocketFactory tls(Server server) throws IOException {
    return Trust.of(server.caFile()).context().getSocketFactory();
  }
}
