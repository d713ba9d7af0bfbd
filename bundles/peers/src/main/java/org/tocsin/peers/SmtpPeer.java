package org.tocsin.peers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * aiosmtpd on loopback. It refuses recipients whose address starts with {@code refused} (550) or
 * {@code busy} (451), and keeps the mail for {@code silent} without ever confirming it.
 */
public final class SmtpPeer implements AutoCloseable {
  public static final String USER = "alert";
  public static final String PASSWORD = "correct-horse";

  private static final String SERVER =
      """
      import asyncio, base64, pathlib, signal, ssl, sys
      from aiosmtpd.controller import Controller
      from aiosmtpd.handlers import Mailbox
      from aiosmtpd.smtp import AuthResult
      mode, port, user, password = sys.argv[1:]

      class Handler(Mailbox):
          async def handle_RCPT(self, server, session, envelope, address, options):
              if address.startswith('refused'): return '550 5.1.1 No such user'
              if address.startswith('busy'): return '451 4.7.1 Try again later'
              envelope.rcpt_tos.append(address)
              return '250 OK'

          async def handle_DATA(self, server, session, envelope):
              reply = await super().handle_DATA(server, session, envelope)
              if envelope.rcpt_tos[0].startswith('silent'): await asyncio.Event().wait()
              return reply

          async def auth_XOAUTH2(self, server, args):
              token = pathlib.Path('token').read_text()
              given = base64.b64decode(args[1]).decode()
              valid = given == f'user={user}\\x01auth=Bearer {token}\\x01\\x01'
              if not valid and pathlib.Path('challenge').exists():
                  await server.challenge_auth('{"status":"401"}')
              return AuthResult(success=valid, handled=False)

      def check(server, session, envelope, mechanism, given):
          valid = (given.login.decode(), given.password.decode()) == (user, password)
          return AuthResult(success=valid, handled=False)

      options = {}
      if mode != 'PLAIN':
          tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
          tls.load_cert_chain('cert.pem', 'key.pem')
          options = dict(authenticator=check, auth_required=True)
          if mode == 'TLS': options.update(ssl_context=tls, auth_require_tls=False)
          else: options.update(tls_context=tls, require_starttls=True)
      Controller(Handler('mail'), hostname='127.0.0.1', port=int(port), server_hostname='localhost',
                 ready_timeout=30, **options).start()
      print('ready', flush=True)
      signal.pause()
      """;

  private final Path folder;
  private final int port;
  private final PeerProcess process;

  /** What a client must do before it may send. */
  public enum Mode {
    /** Nothing: there is neither TLS nor a login. */
    PLAIN,
    /** Upgrade the connection, then log in. */
    STARTTLS,
    /** Speak TLS from the first byte, then log in. */
    TLS
  }

  private SmtpPeer(Path folder, int port, PeerProcess process) {
    this.folder = folder;
    this.port = port;
    this.process = process;
  }

  /** Starts a server on a free port, and waits until it is ready. */
  public static SmtpPeer start(Path folder, Mode mode) throws IOException {
    return start(folder, mode, PeerProcess.freePort());
  }

  /** Starts a server on a given port, as after an outage. A certificate in the folder is kept. */
  public static SmtpPeer start(Path folder, Mode mode, int port) throws IOException {
    Files.createDirectories(folder);
    if (mode != Mode.PLAIN && !Files.exists(folder.resolve("cert.pem"))) {
      PeerProcess.certificate(folder);
    }
    Files.writeString(folder.resolve("server.py"), SERVER);
    Files.writeString(folder.resolve("token"), "");
    String script =
        "exec /usr/bin/python3 server.py %s %s %s %s".formatted(mode, port, USER, PASSWORD);
    PeerProcess process = PeerProcess.start(folder, script);
    return new SmtpPeer(
        folder, port, process.awaitReady(peer -> peer.output().lines().anyMatch("ready"::equals)));
  }

  public int port() {
    return port;
  }

  /** Returns the PEM file that a client must trust, unless the mode is plain. */
  public Path certificate() {
    return folder.resolve("cert.pem");
  }

  /**
   * Sets the only token that XOAUTH2 accepts.
   *
   * @param challenge whether any other gets a 334 with the reason before its 535
   */
  public void acceptToken(String token, boolean challenge) throws IOException {
    Files.writeString(folder.resolve("token"), token);
    Files.deleteIfExists(folder.resolve("challenge"));
    if (challenge) {
      Files.createFile(folder.resolve("challenge"));
    }
  }

  /** Returns the mails so far, oldest first, with the envelope in X-MailFrom and X-RcptTo. */
  public List<String> mails() throws IOException {
    List<String> mails = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder.resolve("mail/new"))) {
      for (Path file : files.sorted(Comparator.comparing(SmtpPeer::arrival)).toList()) {
        mails.add(Files.readString(file, ISO_8859_1));
      }
    }
    return mails;
  }

  /** Python names a mail {@code SECONDS.MmicrosecondsPpidQcount.HOST}. */
  private static String arrival(Path mail) {
    String[] parts = mail.getFileName().toString().split("[.MPQ]+", 5);
    return "%12s%9s".formatted(parts[0], parts[3]);
  }

  @Override
  public void close() {
    process.close();
  }
}
