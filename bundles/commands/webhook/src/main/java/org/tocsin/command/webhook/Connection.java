package org.tocsin.command.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.DefaultConnectionReuseStrategy;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.impl.io.HttpRequestExecutor;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.protocol.HttpCoreContext;
import org.apache.hc.core5.io.Closer;
import org.jspecify.annotations.Nullable;

/**
 * One HTTP/1.1 connection, used by one thread at a time. Its calls block, which costs a fraction of
 * the CPU that the JDK's asynchronous client does. An interrupt or {@link #close} ends them.
 */
final class Connection implements AutoCloseable {
  private static final Http1Config LIMITS =
      Http1Config.custom().setMaxLineLength(16 * 1024).setMaxHeaderCount(200).build();
  private static final HttpRequestExecutor EXECUTOR = new HttpRequestExecutor();

  /** Up to here a body is read to its end, which lets the connection be used again. */
  private static final int MAX_BODY = 64 * 1024;

  /** The status decides the outcome. The body only explains it, and is not worth a long wait. */
  private static final Duration BODY_PATIENCE = Duration.ofSeconds(2);

  private final SocketChannel channel = SocketChannel.open();
  private final DefaultBHttpClientConnection http = new DefaultBHttpClientConnection(LIMITS);
  private boolean throughProxy;
  private long lastUse;

  Connection() throws IOException {}

  /** Connects. If that fails, nothing of a request has been sent. */
  void open(Origin origin, Proxy proxy, @Nullable SSLContext tls)
      throws IOException, HttpException {
    InetSocketAddress next =
        proxy.address() instanceof InetSocketAddress address
            ? address
            : InetSocketAddress.createUnresolved(origin.host(), origin.port());
    Socket socket = channel.socket();
    socket.setTcpNoDelay(true);
    socket.connect(
        new InetSocketAddress(InetAddress.getByName(next.getHostString()), next.getPort()));
    throughProxy = proxy.address() != null;
    if (origin.scheme().equals("https")) {
      if (throughProxy) {
        tunnel(origin);
      }
      socket =
          secure(
              origin,
              tls == null
                  ? (SSLSocketFactory) SSLSocketFactory.getDefault()
                  : tls.getSocketFactory());
    }
    http.bind(socket);
  }

  /** Sends a request, and closes the connection afterwards unless it can be used again. */
  Answer exchange(Request request) throws IOException, HttpException {
    ClassicHttpRequest sent = request.toHttp(throughProxy);
    HttpCoreContext context = HttpCoreContext.create();
    ClassicHttpResponse response = EXECUTOR.execute(sent, http, context);
    boolean reusable = DefaultConnectionReuseStrategy.INSTANCE.keepAlive(sent, response, context);
    HttpEntity body = response.getEntity();
    Answer answer =
        new Answer(response, body == null || body.getContentLength() == 0 ? "" : excerpt(body));
    if (!reusable) {
      close();
    }
    lastUse = System.nanoTime();
    return answer;
  }

  /**
   * Closes the connection after a time, or when the result is completed with true. False calls it
   * off.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Closing throws nothing.
  CompletableFuture<Boolean> closeAfter(long millis) {
    CompletableFuture<Boolean> alarm = new CompletableFuture<>();
    alarm.completeOnTimeout(true, millis, TimeUnit.MILLISECONDS).thenAccept(this::closeIf);
    return alarm;
  }

  boolean isOpen() {
    return channel.isOpen();
  }

  Duration idleTime() {
    return Duration.ofNanos(System.nanoTime() - lastUse);
  }

  @Override
  public void close() {
    Closer.closeQuietly(channel);
  }

  private void closeIf(boolean due) {
    if (due) {
      close();
    }
  }

  private void tunnel(Origin origin) throws IOException, HttpException {
    String target = origin.host() + ":" + origin.port();
    ClassicHttpRequest connect = new BasicClassicHttpRequest("CONNECT", null, null, target);
    connect.setHeader(HttpHeaders.HOST, target);
    DefaultBHttpClientConnection plain = new DefaultBHttpClientConnection(LIMITS);
    plain.bind(channel.socket());
    plain.sendRequestHeader(connect);
    plain.flush();
    ClassicHttpResponse response = plain.receiveResponseHeader();
    if (response == null || response.getCode() != HttpStatus.SC_OK) {
      throw new IOException(
          "the proxy refuses a tunnel" + (response == null ? "" : ": HTTP " + response.getCode()));
    }
    throughProxy = false;
  }

  private Socket secure(Origin origin, SSLSocketFactory tls) throws IOException {
    SSLSocket socket =
        (SSLSocket) tls.createSocket(channel.socket(), origin.host(), origin.port(), true);
    SSLParameters parameters = socket.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    socket.setSSLParameters(parameters);
    socket.startHandshake();
    return socket;
  }

  private String excerpt(HttpEntity body) {
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    CompletableFuture<Boolean> alarm = closeAfter(BODY_PATIENCE.toMillis());
    try {
      InputStream content = body.getContent();
      byte[] buffer = new byte[1024];
      for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
        received.write(buffer, 0, count);
        if (received.size() >= MAX_BODY) {
          close();
          break;
        }
      }
    } catch (IOException cutShort) {
      close();
    } finally {
      alarm.complete(false);
    }
    return received.toString(UTF_8);
  }
}
