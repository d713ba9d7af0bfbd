package org.tocsin.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.awaitility.Awaitility;

/** A person on {@link Prosody}, played by slixmpp. It needs the package python3-slixmpp. */
public final class XmppUser implements AutoCloseable {
  private static final String SCRIPT =
      """
      exec /usr/bin/python3 -u - "$ADDRESS" "$PASSWORD" "$PORT" "$ROOM" <<'PY'
      import asyncio, sys, slixmpp
      from urllib.parse import quote
      address, password, port, room = sys.argv[1:]
      client = slixmpp.ClientXMPP(address, password)
      client.ca_certs = 'cert.pem'; client.use_aiodns = False; client.register_plugin('xep_0045')
      class Orders(asyncio.DatagramProtocol):
          def datagram_received(self, stanza, sender): client.send_raw(stanza)
      async def start(_):
          client.send_presence()
          await client['xep_0045'].join_muc_wait(slixmpp.JID(room), address.split('@')[0], maxchars=0, timeout=30)
          orders, _ = await client.loop.create_datagram_endpoint(Orders, local_addr=('127.0.0.1', 0))
          print('ready %d.' % orders.get_extra_info('sockname')[1])
      client.add_event_handler('session_start', start)
      client.add_event_handler('message', lambda m: print('heard', m['type'], quote(str(m['from'])), quote(m['body']), 'end'))
      client.connect(('127.0.0.1', int(port))); client.loop.run_forever()
      PY
      """;

  /**
   * A message that the person has received.
   *
   * @param type {@code chat} or {@code groupchat}
   */
  public record Heard(String type, String from, String body) {}

  private final PeerProcess process;
  private final int orderPort;

  XmppUser(Path folder, int port, String address) throws IOException {
    String variables =
        "ADDRESS=%s PASSWORD=%s PORT=%s ROOM=%s; "
            .formatted(address, Prosody.PASSWORD, port, Prosody.ROOM);
    String ready = "(?s).*?ready ([0-9]+)\\..*";
    process =
        PeerProcess.start(folder, variables + SCRIPT)
            .awaitReady(peer -> peer.output().matches(ready));
    orderPort = Integer.parseInt(process.output().replaceFirst(ready, "$1"));
  }

  /** Sends a message of the type {@code chat} or {@code groupchat}. The body is XML text. */
  public void say(String type, String to, String body) throws IOException {
    send("<message type='" + type + "' to='" + to + "'><body>" + body + "</body></message>");
  }

  /** Sends a stanza as it is. */
  public void send(String xml) throws IOException {
    byte[] order = xml.getBytes(UTF_8);
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      socket.send(
          new DatagramPacket(order, order.length, InetAddress.getLoopbackAddress(), orderPort));
    }
  }

  public List<Heard> heard() {
    return process
        .output()
        .lines()
        .filter(line -> line.startsWith("heard ") && line.endsWith(" end"))
        .map(line -> line.split(" ", 5))
        .map(
            at ->
                new Heard(at[1], URLDecoder.decode(at[2], UTF_8), URLDecoder.decode(at[3], UTF_8)))
        .toList();
  }

  /** Waits for a message whose body contains this text. */
  public Heard await(String text) {
    return Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .until(
            () -> heard().stream().filter(message -> message.body().contains(text)).findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  @Override
  public void close() {
    process.close();
  }
}
