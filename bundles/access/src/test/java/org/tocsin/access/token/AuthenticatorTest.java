package org.tocsin.access.token;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.access.User;

class AuthenticatorTest {
  private Path file;

  @BeforeEach
  void locate(@TempDir Path home) {
    file = home.resolve("var/admin.token");
  }

  @Test
  void createsATokenForTheOwnerAloneAndKeepsIt() throws Exception {
    Authenticator first = new Authenticator(file, null);
    String token = Files.readString(file).strip();

    assertThat(token).matches("[0-9a-f]{64}");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(first.authenticate(token)).contains(User.administrator("admin"));
    assertThat(new Authenticator(file, "").authenticate(token))
        .contains(User.administrator("admin"));
  }

  @Test
  void theEnvironmentReplacesTheFile() throws Exception {
    String stored = TokenFile.readOrCreate(file);
    Authenticator tokens = new Authenticator(file, "chosen");

    assertThat(tokens.authenticate("chosen")).contains(User.administrator("admin"));
    for (String wrong : new String[] {stored, "", "chose", "chosenn", "CHOSEN"}) {
      assertThat(tokens.authenticate(wrong)).isEmpty();
    }
  }

  @Test
  void aBlankFileGetsANewToken() throws Exception {
    String old = TokenFile.readOrCreate(file);
    Files.writeString(file, "\n");
    Authenticator tokens = new Authenticator(file, null);

    assertThat(tokens.authenticate("")).isEmpty();
    assertThat(tokens.authenticate(old)).isEmpty();
    assertThat(tokens.authenticate(Files.readString(file).strip()))
        .contains(User.administrator("admin"));
  }
}
