package org.tocsin.cli.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLSocketFactory;
import org.tocsin.collector.runtime.batch.Wire;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.Secrets;
import org.tocsin.command.support.Trust;
import org.tocsin.config.logtrend.agent.AgentConfiguration.Send;
import org.tocsin.core.text.Names;

/** Posts to the server that a {@code <Send>} names. It follows no redirection. */
final class HttpUplink implements Uplink {
  private static final int CONNECT_MILLIS = 10_000;
  private static final int READ_MILLIS = 60_000;
  private static final int MAX_ANSWER_BYTES = 1 << 20;

  private final URL url;
  private final String password;
  private final SSLSocketFactory sockets;

  /** Checks what it can without the server. */
  HttpUplink(Send send) throws IOException {
    url = new URL(send + Wire.PATH);
    password = send.password().isEmpty() ? "env:TOCSIN_TOKEN" : send.password();
    sockets = Trust.of(send.caFile()).context().getSocketFactory();
    token();
  }

  private String token() throws IOException {
    String token = Secrets.resolve("<Send> Password", password).strip();
    if (!token.matches("[ -~]+")) {
      throw new IOException("<Send> Password: a token is one line of ASCII");
    }
    return token;
  }

  @Override
  public Wire.Answer post(String body) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) url.openConnection();
    if (connection instanceof HttpsURLConnection secure) {
      secure.setSSLSocketFactory(sockets);
    }
    connection.setConnectTimeout(CONNECT_MILLIS);
    connection.setReadTimeout(READ_MILLIS);
    connection.setInstanceFollowRedirects(false);
    connection.setDoOutput(true);
    connection.setRequestProperty("Authorization", "Bearer " + token());
    connection.setRequestProperty("Content-Type", "application/jsonl");
    try {
      try (OutputStream out = connection.getOutputStream()) {
        out.write(body.getBytes(UTF_8));
      }
      return answer(connection);
    } catch (IOException e) {
      throw new IOException(url + ": " + Failures.describe(e), e);
    } finally {
      connection.disconnect();
    }
  }

  private static Wire.Answer answer(HttpURLConnection connection) throws IOException {
    int status = connection.getResponseCode();
    if (status != HttpURLConnection.HTTP_OK) {
      throw new IOException(
          status == HttpURLConnection.HTTP_UNAUTHORIZED
              ? "the token is refused; <Send> Password must be a token of the server's"
              : "status " + status + complaint(connection));
    }
    try (InputStream in = connection.getInputStream()) {
      String text = new String(in.readNBytes(MAX_ANSWER_BYTES), UTF_8);
      try {
        return Wire.parse(text, Wire.Answer.class);
      } catch (IOException e) {
        throw new IOException("this is no answer of Tocsin's: " + Names.quote(text));
      }
    }
  }

  /** Returns the server's reason for a refusal. A proxy's error page is left out. */
  private static String complaint(HttpURLConnection connection) {
    try (InputStream in = connection.getErrorStream()) {
      String text = in == null ? "" : new String(in.readNBytes(MAX_ANSWER_BYTES), UTF_8);
      return ": " + Wire.parse(text, Wire.Complaint.class).error();
    } catch (IOException none) {
      return "";
    }
  }
}
