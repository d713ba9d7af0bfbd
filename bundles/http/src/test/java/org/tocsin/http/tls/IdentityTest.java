package org.tocsin.http.tls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads files as OpenSSL writes them. */
@Tag("peers")
class IdentityTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "genrsa -out key 2048, BEGIN PRIVATE KEY",
    "genrsa -traditional -out key 2048, BEGIN RSA PRIVATE KEY",
    "genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256 -out key, BEGIN PRIVATE KEY",
    "ecparam -genkey -name prime256v1 -out key, BEGIN EC PRIVATE KEY",
    "ecparam -genkey -name secp384r1 -noout -out key, BEGIN EC PRIVATE KEY",
    "genpkey -algorithm ed25519 -out key, BEGIN PRIVATE KEY"
  })
  void readsEachFormOfKeyAloneOrBesideItsCertificate(String make, String form) throws Exception {
    openssl(make, "req -x509 -key key -subj /CN=tocsin -out certificate");
    assertThat(file("key").text()).contains(form);
    PemFile both =
        new PemFile(
            folder, (file("key").text() + file("certificate").text()).replace("\n", "\r\n"));

    assertThat(List.of(Identity.of(file("certificate"), file("key")), Identity.of(both, both)))
        .allSatisfy(
            read ->
                assertThat(read.certificate().getSubjectX500Principal()).hasToString("CN=tocsin"));
  }

  @Test
  void namesTheFileAndTheCause() throws Exception {
    openssl(
        "ecparam -genkey -name prime256v1 -out key",
        "ecparam -genkey -name prime256v1 -out other",
        "genpkey -algorithm ed25519 -out foreign",
        "pkey -in key -aes128 -passout pass:secret -out locked",
        "pkey -in key -aes128 -passout pass:secret -traditional -out locked-old",
        "req -x509 -key key -subj /CN=tocsin -out certificate");
    Files.writeString(folder.resolve("cut"), file("key").text().substring(0, 200));

    Map.of(
            "other", "other: it is not the key of the first certificate in",
            "foreign", "foreign: it is not the key",
            "locked", "locked: the key has a passphrase",
            "locked-old", "locked-old: the key has a passphrase",
            "cut", "cut: it holds no key",
            "absent", "absent: there is no such file")
        .forEach(
            (key, words) ->
                assertThatThrownBy(() -> Identity.of(file("certificate"), file(key)))
                    .hasMessageContaining(words));
    assertThatThrownBy(() -> Identity.of(file("key"), file("certificate")))
        .hasMessageContaining("key: it holds no certificate");
  }

  private PemFile file(String name) throws TlsException {
    return PemFile.read(folder.resolve(name));
  }

  private void openssl(String... lines) throws Exception {
    for (String line : lines) {
      Process process =
          new ProcessBuilder(("openssl " + line).split(" ", -1))
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(output).isZero();
    }
  }
}
