package org.tocsin.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A new certificate for 127.0.0.1 and its key, as PEM, and a client that trusts only that. */
record SelfSigned(String certificate, String key, HttpClient client) {
  private static final String PASSWORD = "throwaway";

  static SelfSigned make(Path scratch) throws Exception {
    Path file = Files.createTempDirectory(scratch, "keys").resolve("keys.p12");
    String options =
        "-genkeypair -keyalg EC -alias a -dname CN=tocsin -ext san=ip:127.0.0.1 -storepass "
            + PASSWORD;
    List<String> line = new ArrayList<>(List.of(options.split(" ")));
    line.add(0, Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    line.addAll(List.of("-keystore", file.toString()));
    assertThat(new ProcessBuilder(line).start().waitFor()).isZero();

    KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return new SelfSigned(
        pem("CERTIFICATE", store.getCertificate("a").getEncoded()),
        pem("PRIVATE KEY", store.getKey("a", PASSWORD.toCharArray()).getEncoded()),
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).sslContext(context).build());
  }

  private static String pem(String label, byte[] der) {
    return "-----BEGIN %s-----\n%s\n-----END %s-----\n"
        .formatted(label, Base64.getMimeEncoder().encodeToString(der), label);
  }
}
