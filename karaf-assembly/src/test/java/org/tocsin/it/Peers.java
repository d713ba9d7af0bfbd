package org.tocsin.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import org.tocsin.peers.OpenSsh;
import org.tocsin.peers.Prosody;
import org.tocsin.peers.Rsyslog;
import org.tocsin.peers.SmtpPeer;
import org.tocsin.peers.Snmptrapd;
import org.tocsin.peers.XmppUser;
import org.tocsin.peers.XvfbPeer;

/**
 * The far end of every network Command, over TLS and with a login wherever the protocol has them.
 */
final class Peers implements AutoCloseable {
  SmtpPeer smtp;
  Rsyslog syslog;
  Snmptrapd snmp;
  XmppUser onCall;
  XvfbPeer screen;
  Receiver web;

  private final Deque<AutoCloseable> running = new ArrayDeque<>();
  private final Path scratch;
  private Prosody xmpp;
  private OpenSsh ssh;
  private DatagramChannel agent;

  Peers(Path scratch) {
    this.scratch = scratch;
  }

  /** Starts them all. If one fails, {@link #close} still stops those before it. */
  void start() throws IOException {
    // The SSH account must reach its home.
    Files.setPosixFilePermissions(scratch, PosixFilePermissions.fromString("rwxr-xr-x"));
    smtp = keep(SmtpPeer.start(folder("smtp"), SmtpPeer.Mode.STARTTLS));
    syslog = keep(Rsyslog.start(folder("syslog")));
    snmp = keep(Snmptrapd.start(folder("snmp")));
    xmpp = keep(Prosody.start(folder("xmpp")));
    onCall = keep(xmpp.logIn(Prosody.ON_CALL));
    ssh = keep(OpenSsh.start(folder("ssh")));
    screen = keep(XvfbPeer.start(folder("x")));
    web = keep(new Receiver());
    agent = keep(DatagramChannel.open()).bind(new InetSocketAddress("127.0.0.1", 0));
    agent.configureBlocking(false);
  }

  /** Points the Commands of an installation at these peers. */
  void configure(Installation tocsin) throws IOException {
    String host = "host = 127.0.0.1";
    configure(
        tocsin,
        "mail",
        host,
        "port = " + smtp.port(),
        "security = starttls",
        "ca_file = " + smtp.certificate(),
        "from = tocsin@example.org",
        "username = " + SmtpPeer.USER,
        "password = " + SmtpPeer.PASSWORD);
    configure(
        tocsin,
        "syslog",
        host,
        "port = " + syslog.tlsPort(),
        "transport = tls",
        "ca_file = " + syslog.certificate());
    configure(tocsin, "snmp-trap", "inform = true", "community = " + Snmptrapd.COMMUNITY);
    configure(
        tocsin,
        "jabber",
        host,
        "port = " + xmpp.port(),
        "ca_file = " + xmpp.certificate(),
        "account = " + Prosody.ACCOUNT,
        "password = " + Prosody.PASSWORD,
        "acknowledge_from = recipients");
    configure(
        tocsin, "ssh", "key_file = " + ssh.lockedKey(), "key_passphrase = " + OpenSsh.PASSPHRASE);
    Files.writeString(
        Files.createDirectories(tocsin.file("var/ssh")).resolve("known_hosts"),
        ssh.knownHostsLine("ed25519"));
    configure(tocsin, "agent-control", "port = " + agent.socket().getLocalPort());
    configure(tocsin, "xmessage", "display = " + screen.display());
    // A test machine has no speaker, so this player keeps what it is given.
    configure(
        tocsin,
        "sound",
        "program = sh",
        "options = -c \"cat >> " + scratch.resolve("played") + "\"");
  }

  private static void configure(Installation tocsin, String command, String... lines)
      throws IOException {
    tocsin.settings("org.tocsin.command." + command, lines);
  }

  String sshTarget() {
    return OpenSsh.USER + "@" + ssh.address();
  }

  /** Returns the next order that the agent has been sent, or the empty string. */
  String nextOrder() throws IOException {
    ByteBuffer order = ByteBuffer.allocate(1024);
    agent.receive(order);
    return UTF_8.decode(order.flip()).toString();
  }

  /** Returns a file that a peer writes, byte for character; it is empty until then. */
  String read(String name) throws IOException {
    Path file = scratch.resolve(name);
    return Files.exists(file) ? Files.readString(file, ISO_8859_1) : "";
  }

  private Path folder(String name) throws IOException {
    return Files.createDirectory(scratch.resolve(name));
  }

  private <T extends AutoCloseable> T keep(T peer) {
    running.push(peer);
    return peer;
  }

  @Override
  public void close() throws Exception {
    for (AutoCloseable peer : running) {
      peer.close();
    }
  }
}
