package org.tocsin.access.token;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdminTokenTest {
  private Path file;

  @BeforeEach
  void locate(@TempDir Path home) {
    file = home.resolve("var/admin.token");
  }

  @Test
  void createsATokenForTheOwnerAloneAndKeepsIt() throws IOException {
    AdminToken first = new AdminToken(file, null);
    String token = Files.readString(file).strip();

    assertThat(token).matches("[0-9a-f]{64}");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(first.authenticate(token)).contains("admin");
    assertThat(new AdminToken(file, "").authenticate(token)).contains("admin");
  }

  @Test
  void theEnvironmentReplacesTheFile() throws IOException {
    String stored = TokenFile.readOrCreate(file);
    AdminToken tokens = new AdminToken(file, "chosen");

    assertThat(tokens.authenticate("chosen")).contains("admin");
    for (String wrong : new String[] {stored, "", "chose", "chosenn", "CHOSEN"}) {
      assertThat(tokens.authenticate(wrong)).isEmpty();
    }
  }

  @Test
  void aBlankFileGetsANewToken() throws IOException {
    String old = TokenFile.readOrCreate(file);
    Files.writeString(file, "\n");
    AdminToken tokens = new AdminToken(file, null);

    assertThat(tokens.authenticate("")).isEmpty();
    assertThat(tokens.authenticate(old)).isEmpty();
    assertThat(tokens.authenticate(Files.readString(file).strip())).contains("admin");
  }
}
