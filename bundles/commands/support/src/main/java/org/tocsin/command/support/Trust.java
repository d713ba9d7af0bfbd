package org.tocsin.command.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Whose certificates a channel accepts. Checking the host name is still the caller's duty. */
public final class Trust {
  private final TrustManagerFactory managers;
  private final SSLContext context;

  private Trust(@Nullable KeyStore authorities) throws GeneralSecurityException {
    managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    managers.init(authorities);
    context = SSLContext.getInstance("TLS");
    context.init(null, managers.getTrustManagers(), null);
  }

  /**
   * Trusts the authorities in the PEM file that a {@code ca_file} setting names, and no others. If
   * the setting is empty, trusts the JVM's.
   */
  public static Trust of(String caFile) throws IOException {
    try {
      return new Trust(caFile.isEmpty() ? null : read(Path.of(caFile)));
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new IOException("ca_file: cannot read certificates from " + caFile + ": " + e, e);
    }
  }

  public SSLContext context() {
    return context;
  }

  public X509TrustManager manager() {
    return (X509TrustManager) managers.getTrustManagers()[0];
  }

  private static KeyStore read(Path file) throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    store.load(null, null);
    try (InputStream in = Files.newInputStream(file)) {
      for (Certificate authority :
          CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("authority-" + store.size(), authority);
      }
    }
    if (store.size() == 0) {
      throw new GeneralSecurityException("the file holds none");
    }
    return store;
  }
}
