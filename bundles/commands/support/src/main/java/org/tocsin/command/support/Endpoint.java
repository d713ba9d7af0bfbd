package org.tocsin.command.support;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host, by name or address, and a port. */
public record Endpoint(String host, int port) {
  /** The highest port number. */
  public static final int MAX_PORT = 65_535;

  private static final String NAME = "\\w[\\w.-]{0,253}";
  private static final String IPV6 = "\\p{XDigit}{0,4}:\\p{XDigit}{0,4}:[\\p{XDigit}:.]{0,39}";
  private static final String ZONED = IPV6 + "(?:%[\\w.-]{1,32})?";
  private static final Pattern HOST = Pattern.compile(NAME + "|" + ZONED);
  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(?:(" + NAME + ")|\\[(" + ZONED + ")])(?::([0-9]{1,5}))?");

  /** Pairs a host with a port, unless the text is no host name or address. */
  public static Optional<Endpoint> of(String host, int port) {
    boolean valid = HOST.matcher(host).matches() && port >= 1 && port <= MAX_PORT;
    return valid ? Optional.of(new Endpoint(host, port)) : Optional.empty();
  }

  /** Reads {@code host[:port]}. An IPv6 address needs brackets only if a port follows it. */
  public static Optional<Endpoint> parse(String text, int defaultPort) {
    Matcher parts = HOST_AND_PORT.matcher(text);
    if (!parts.matches()) {
      return of(text, defaultPort);
    }
    String host = parts.group(1) == null ? parts.group(2) : parts.group(1);
    return of(host, parts.group(3) == null ? defaultPort : Integer.parseInt(parts.group(3)));
  }

  /** Looks the host up. Call it at each use, so that a changed DNS record applies. */
  public InetSocketAddress resolve() throws UnknownHostException {
    return new InetSocketAddress(InetAddress.getByName(host), port);
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
