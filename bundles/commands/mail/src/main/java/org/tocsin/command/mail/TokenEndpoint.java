package org.tocsin.command.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import org.tocsin.command.support.Secrets;
import org.tocsin.command.support.Trust;

/** An OAuth 2.0 token endpoint (RFC 6749, sections 4.4 and 6), as one attempt uses it. */
final class TokenEndpoint implements AccessTokens.Issuer {
  private static final int MAX_ANSWER = 64 * 1024;
  private static final Duration ASSUMED_LIFETIME = Duration.ofMinutes(10);
  private static final Set<Integer> REFUSALS = Set.of(400, 401, 403);

  private final Login.OAuth login;
  private final String caFile;
  private final Attempt attempt;

  TokenEndpoint(Login.OAuth login, String caFile, Attempt attempt) {
    this.login = login;
    this.caFile = caFile;
    this.attempt = attempt;
  }

  @Override
  public AccessTokens.Grant issue(String refreshToken)
      throws IOException, LoginRefusedException, InterruptedException {
    String name = "the token endpoint at " + login.tokenUrl().getHost();
    attempt.doing("asking " + name);
    HttpRequest request =
        HttpRequest.newBuilder(login.tokenUrl())
            .header("Content-Type", "application/x-www-form-urlencoded")
            .header("Accept", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(form(refreshToken)))
            .build();
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .sslContext(Trust.of(caFile).context())
            .build();
    int status;
    JsonObject answer;
    try {
      HttpResponse<InputStream> response =
          client.send(request, HttpResponse.BodyHandlers.ofInputStream());
      status = response.statusCode();
      answer = parse(attempt.own(response.body()).readNBytes(MAX_ANSWER));
    } catch (IOException e) {
      throw new IOException("no answer from " + name, e);
    }
    String token = answer.getString("access_token", "");
    if (status == 200 && !token.isEmpty()) {
      return new AccessTokens.Grant(token, lifetime(answer), answer.getString("refresh_token", ""));
    }
    String words =
        "%s gave no token: HTTP %d %s %s"
            .formatted(
                name,
                status,
                answer.getString("error", ""),
                answer.getString("error_description", ""));
    if (REFUSALS.contains(status)) {
      throw new LoginRefusedException(words);
    }
    throw new IOException(words);
  }

  private String form(String refreshToken) throws IOException {
    String clientSecret = Secrets.resolve("oauth_client_secret", login.clientSecret());
    return "grant_type="
        + (refreshToken.isEmpty() ? "client_credentials" : "refresh_token")
        + parameter("client_id", login.clientId())
        + parameter("client_secret", attempt.secret(clientSecret))
        + parameter("refresh_token", attempt.secret(refreshToken))
        + parameter("scope", login.scope());
  }

  private static String parameter(String name, String value) {
    return value.isEmpty() ? "" : "&" + name + "=" + URLEncoder.encode(value, UTF_8);
  }

  /** Some providers send the number as a string. */
  private static Duration lifetime(JsonObject answer) {
    String seconds = String.valueOf(answer.get("expires_in"));
    return seconds.matches("[0-9]{1,9}")
        ? Duration.ofSeconds(Long.parseLong(seconds))
        : ASSUMED_LIFETIME;
  }

  /** The parser's complaint may quote a token, so what is not JSON counts as saying nothing. */
  private static JsonObject parse(byte[] body) {
    try {
      return JsonParser.object().from(new String(body, UTF_8));
    } catch (JsonParserException e) {
      return new JsonObject();
    }
  }
}
