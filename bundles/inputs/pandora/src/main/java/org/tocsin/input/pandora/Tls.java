package org.tocsin.input.pandora;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.Trust;

/** TLS from PEM files. Renewed files apply to the next connection. */
final class Tls {
  private static final Logger LOG = LoggerFactory.getLogger(Tls.class);
  private static final Pattern PKCS_8 =
      Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END PRIVATE KEY-----");
  private static final char[] UNPROTECTED = {};

  private final Path certificate;
  private final Path key;
  private final Optional<Path> authorities;
  private List<Long> loadedVersion;
  private SSLContext context;

  private Tls(Path certificate, Path key, Optional<Path> authorities) throws IOException {
    this.certificate = certificate;
    this.key = key;
    this.authorities = authorities;
    loadedVersion = version();
    context = load();
  }

  /** Loads what the settings name, if they ask for TLS. */
  static Optional<Tls> of(Path installation, PandoraConfig config) throws IOException {
    Optional<Path> certificate = path(installation, config.cert__file());
    Optional<Path> key = path(installation, config.key__file());
    Optional<Path> authorities = path(installation, config.ca__file());
    if (certificate.isPresent() && key.isPresent()) {
      return Optional.of(new Tls(certificate.get(), key.get(), authorities));
    }
    if (certificate.isPresent() || key.isPresent() || authorities.isPresent()) {
      throw new IOException("TLS needs both cert_file and key_file");
    }
    return Optional.empty();
  }

  /** Shakes hands with a client. */
  SSLSocket secure(Socket plain) throws IOException {
    SSLSocket socket = (SSLSocket) current().getSocketFactory().createSocket(plain, null, true);
    socket.setNeedClientAuth(authorities.isPresent());
    socket.startHandshake();
    return socket;
  }

  private synchronized SSLContext current() {
    List<Long> version = version();
    if (!version.equals(loadedVersion)) {
      loadedVersion = version;
      try {
        context = load();
      } catch (IOException e) {
        LOG.warn("Tentacle keeps its earlier certificate: {}", Failures.describe(e));
      }
    }
    return context;
  }

  private List<Long> version() {
    return Stream.concat(Stream.of(certificate, key), authorities.stream())
        .map(file -> file.toFile().lastModified())
        .toList();
  }

  private SSLContext load() throws IOException {
    Certificate[] chain = readChain();
    try {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      store.setKeyEntry(
          "tentacle", readKey(chain[0].getPublicKey().getAlgorithm()), UNPROTECTED, chain);
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store, UNPROTECTED);
      TrustManager[] trust =
          authorities.isEmpty()
              ? new TrustManager[0]
              : new TrustManager[] {Trust.of(authorities.get().toString()).manager()};
      SSLContext loaded = SSLContext.getInstance("TLS");
      loaded.init(keys.getKeyManagers(), trust, null);
      return loaded;
    } catch (GeneralSecurityException e) {
      throw new IOException("key_file: " + key + " does not go with cert_file", e);
    }
  }

  private Certificate[] readChain() throws IOException {
    try (InputStream in = Files.newInputStream(certificate)) {
      Certificate[] chain =
          CertificateFactory.getInstance("X.509")
              .generateCertificates(in)
              .toArray(Certificate[]::new);
      if (chain.length == 0) {
        throw new GeneralSecurityException("the file holds none");
      }
      return chain;
    } catch (IOException | GeneralSecurityException e) {
      throw new IOException("cert_file: cannot read a certificate (" + e + ")", e);
    }
  }

  private PrivateKey readKey(String algorithm) throws IOException, GeneralSecurityException {
    if (!Files.isReadable(key)) {
      throw new IOException("key_file: cannot read " + key);
    }
    Matcher block = PKCS_8.matcher(Files.readString(key, ISO_8859_1));
    if (!block.find()) {
      throw new IOException(
          "key_file: " + key + " holds no unencrypted PKCS #8 key; convert it with 'openssl pkey'");
    }
    byte[] encoded = Base64.getMimeDecoder().decode(block.group(1));
    return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(encoded));
  }

  private static Optional<Path> path(Path installation, String setting) {
    return setting.isBlank()
        ? Optional.empty()
        : Optional.of(installation.resolve(setting.strip()));
  }
}
