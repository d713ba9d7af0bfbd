package org.tocsin.command.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.message.BasicHeader;
import org.apache.hc.core5.http.message.HeaderGroup;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Message;
import org.tocsin.command.support.Secrets;

/** A message as an HTTP request, with the secrets that went into it. */
final class Request {
  private static final String URL_SECRET = "{secret}";
  private static final String AUTHORIZATION = "Authorization";
  private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7E]+");
  private static final Pattern HEADER_NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
  private static final Set<String> RESERVED =
      Set.of("connection", "content-length", "expect", "host", "transfer-encoding", "upgrade");

  /** Shorter parts of a URL or header are ordinary words, whose masking would garble answers. */
  private static final int MIN_GUESSED_SECRET = 8;

  private final HeaderGroup headers = new HeaderGroup();
  private final List<String> secrets = new ArrayList<>();
  private final URI url;
  private final Origin origin;
  private String method = "GET";
  private byte @Nullable [] body;

  private Request(String address, Profile profile) throws BadRequestException, IOException {
    url = parse(address.contains(URL_SECRET) ? withSecret(address, profile) : address);
    origin =
        Origin.of(url)
            .orElseThrow(
                () ->
                    new BadRequestException("url: expected http:// or https:// and a valid host"));
    if (profile.origin() != null && !origin.equals(profile.origin())) {
      throw new BadRequestException(
          "url: the profile '" + profile.name() + "' is only for " + profile.origin());
    }
  }

  /**
   * Builds the request. A profile's headers replace the action's, which replace the standard ones.
   *
   * @throws IOException if the settings are at fault rather than the message
   */
  static Request of(Message message, Profile profile) throws BadRequestException, IOException {
    Request request = new Request(message.field("url").strip(), profile);
    request.address();
    request.describe(message);
    request.addHeaders(message.field("headers"));
    request.authenticate(profile);
    return request;
  }

  Origin origin() {
    return origin;
  }

  /** With {@code forProxy}, the first line names the server too. */
  ClassicHttpRequest toHttp(boolean forProxy) {
    String host = origin.host() + (url.getPort() < 0 ? "" : ":" + origin.port());
    String target =
        (forProxy ? origin.scheme() + "://" + host : "")
            + (url.getRawPath().isEmpty() ? "/" : url.getRawPath())
            + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
    ClassicHttpRequest http = new BasicClassicHttpRequest(method, null, null, ascii(target));
    http.setHeaders(headers.getHeaders());
    http.setHeader("Host", host);
    if (body != null) {
      http.setHeader("Content-Length", body.length);
      http.setEntity(new ByteArrayEntity(body, null));
    }
    return http;
  }

  /** Masks whatever secret of this request a server's answer repeats. */
  String redact(String text) {
    secrets.sort(Comparator.comparingInt(String::length).reversed());
    String clean = text;
    for (String secret : secrets) {
      clean = secret.isEmpty() ? clean : clean.replace(secret, "********");
    }
    return clean;
  }

  private String withSecret(String address, Profile profile)
      throws BadRequestException, IOException {
    if (profile.origin() == null) {
      throw new BadRequestException("url: " + URL_SECRET + " needs a profile");
    }
    String secret = resolve(profile.key("url_secret"), profile.urlSecret()).strip();
    if (secret.isEmpty()) {
      throw new IOException(profile.key("url_secret") + ": not set");
    }
    return address.replace(URL_SECRET, secret);
  }

  private static URI parse(String address) throws BadRequestException {
    try {
      return new URI(address);
    } catch (URISyntaxException e) {
      throw new BadRequestException("url: " + e.getReason() + " at position " + (e.getIndex() + 1));
    }
  }

  private void address() {
    String userInfo = url.getUserInfo();
    if (userInfo != null) {
      String[] login = userInfo.split(":", 2);
      basic(login[0], login.length > 1 ? login[1] : "");
    }
    suspect(url.getRawPath());
    suspect(requireNonNullElse(url.getRawQuery(), ""));
  }

  private void describe(Message message) throws BadRequestException {
    String chosen = message.field("method");
    method = chosen.isEmpty() ? "POST" : chosen;
    if (!method.equals("GET")) {
      Body content = Body.of(message);
      body = content.text().getBytes(UTF_8);
      if (!trySet("Content-Type", content.type())) {
        throw new BadRequestException("body_type: not a content type");
      }
    }
    set("User-Agent", "Tocsin");
    set("Idempotency-Key", message.id());
  }

  private void addHeaders(String lines) throws BadRequestException {
    int number = 0;
    for (String line : lines.lines().toList()) {
      number++;
      String[] header = line.split(":", 2);
      if (header.length == 2 && trySet(header[0].strip(), header[1])) {
        suspect(header[1].strip());
      } else if (!line.isBlank()) {
        throw new BadRequestException(
            "headers: line " + number + " is not 'Name: value', or names a reserved header");
      }
    }
  }

  private void authenticate(Profile profile) throws IOException {
    if (!profile.username().isEmpty()) {
      basic(profile.username(), resolve(profile.key("password"), profile.password()));
    }
    if (!profile.bearerToken().isEmpty()) {
      setSecret(profile.key("bearer_token"), AUTHORIZATION, "Bearer ", profile.bearerToken());
    }
    for (Map.Entry<String, String> header : profile.headers().entrySet()) {
      setSecret(profile.key("header." + header.getKey()), header.getKey(), "", header.getValue());
    }
  }

  private void basic(String username, String password) {
    String encoded =
        Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
    secrets.addAll(List.of(password, encoded));
    set(AUTHORIZATION, "Basic " + encoded);
  }

  private void setSecret(String key, String name, String scheme, String setting)
      throws IOException {
    if (!trySet(name, scheme + resolve(key, setting))) {
      throw new IOException(key + ": has a line break, or names a reserved header");
    }
  }

  /** Sets a header, unless it is malformed or would change how the request is framed. */
  private boolean trySet(String name, String value) {
    String text = ascii(value.strip());
    if (!HEADER_NAME.matcher(name).matches()
        || RESERVED.contains(name.toLowerCase(Locale.ROOT))
        || text.chars().anyMatch(c -> c < ' ' && c != '\t')) {
      return false;
    }
    set(name, text);
    return true;
  }

  private void set(String name, String value) {
    headers.setHeader(new BasicHeader(name, value));
  }

  private static String ascii(String text) {
    return BEYOND_ASCII.matcher(text).replaceAll(run -> URLEncoder.encode(run.group(), UTF_8));
  }

  private String resolve(String key, String setting) throws IOException {
    String secret = Secrets.resolve(key, setting);
    secrets.add(secret.strip());
    return secret;
  }

  private void suspect(String text) {
    if (text.length() >= MIN_GUESSED_SECRET) {
      secrets.add(text);
    }
  }
}
