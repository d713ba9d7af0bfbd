package org.tocsin.command.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTokensTest {
  private final List<String> presented = new ArrayList<>();
  private Instant now = Instant.EPOCH;
  private final AccessTokens tokens = new AccessTokens(() -> now);

  @Test
  void renewsShortlyBeforeTheExpiry() throws Exception {
    assertThat(get("", "")).isEqualTo("access-1");

    now = now.plusSeconds(899);
    assertThat(get("", "")).isEqualTo("access-1");

    now = now.plusSeconds(1);
    assertThat(get("", "")).isEqualTo("access-2");
    assertThat(presented).containsOnly("");
  }

  @Test
  void renewsOnceWhenSeveralSendsSawTheSameRefusal() throws Exception {
    String refused = get("", "");

    assertThat(List.of(get("", refused), get("", refused))).containsOnly("access-2");
  }

  @Test
  void followsARotatedRefreshToken() throws Exception {
    get("first", get("first", get("first", "")));
    get("reconfigured", "");

    assertThat(presented).containsExactly("first", "refresh-1", "refresh-2", "reconfigured");
  }

  @Test
  void savesARotatedRefreshTokenInItsFile(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("token"), "first\n");

    get("file:" + file, get("file:" + file, ""));

    assertThat(presented).containsExactly("first", "refresh-1");
    assertThat(file).hasContent("refresh-2");
  }

  private String get(String refreshToken, String refused) throws Exception {
    Login.OAuth login =
        new Login.OAuth("alert", URI.create("https://example.org"), "app", "", "", refreshToken);
    return tokens.get(login, this::issue, refused);
  }

  private AccessTokens.Grant issue(String refreshToken) {
    presented.add(refreshToken);
    int n = presented.size();
    return new AccessTokens.Grant("access-" + n, Duration.ofSeconds(1000), "refresh-" + n);
  }
}
