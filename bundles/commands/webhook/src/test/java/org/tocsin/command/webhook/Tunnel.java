package org.tocsin.command.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A proxy that serves one CONNECT to a port on loopback. */
final class Tunnel implements AutoCloseable {
  volatile String requestLine;

  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();

  Tunnel() throws IOException {
    threads.submit(this::serve);
  }

  String address() {
    return "127.0.0.1:" + server.getLocalPort();
  }

  private long serve() throws IOException {
    try (Socket client = server.accept()) {
      BufferedReader head =
          new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
      requestLine = head.lines().takeWhile(line -> !line.isEmpty()).toList().get(0);
      int port = Integer.parseInt(requestLine.split("[: ]")[2]);
      try (Socket target = new Socket(InetAddress.getLoopbackAddress(), port)) {
        client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
        threads.submit(() -> client.getInputStream().transferTo(target.getOutputStream()));
        return target.getInputStream().transferTo(client.getOutputStream());
      }
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    threads.shutdownNow();
  }
}
