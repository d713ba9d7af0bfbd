package org.tocsin.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Xvfb on a free display, without TCP. Its clients end when it does. */
public final class XvfbPeer implements AutoCloseable {
  private static final Pattern NUMBER = Pattern.compile("(?m)^([0-9]+)\n");

  private final PeerProcess process;
  private final String display;

  private XvfbPeer(PeerProcess process) {
    this.process = process;
    display = ":" + NUMBER.matcher(process.output()).results().findFirst().orElseThrow().group(1);
  }

  /** Starts a server, and waits until it takes clients. */
  public static XvfbPeer start(Path folder) throws IOException {
    String script =
        "exec Xvfb -displayfd 3 -nolisten tcp -noreset -screen 0 800x600x24 -fbdir . 3>&1";
    return new XvfbPeer(
        PeerProcess.start(folder, script).awaitReady(peer -> NUMBER.matcher(peer.output()).find()));
  }

  /** Returns the value for {@code DISPLAY}. */
  public String display() {
    return display;
  }

  /** Returns the top-level windows as {@code xwininfo} lists them: title, class and geometry. */
  public List<String> windows() throws IOException {
    Process xwininfo =
        new ProcessBuilder("xwininfo", "-display", display, "-root", "-children").start();
    try (InputStream listing = xwininfo.getInputStream()) {
      return new String(listing.readAllBytes(), UTF_8)
          .lines()
          .map(String::strip)
          .filter(line -> line.startsWith("0x"))
          .toList();
    }
  }

  @Override
  public void close() {
    process.close();
  }
}
