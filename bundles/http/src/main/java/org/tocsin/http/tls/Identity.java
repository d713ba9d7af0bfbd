package org.tocsin.http.tls;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A certificate, with its chain and a key that is known to match it. */
record Identity(X509Certificate certificate, SSLContext context) {
  /** For each kind of key, a signature by which to try it. */
  private static final Map<String, String> SIGNATURES =
      Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

  static Identity of(PemFile certificates, PemFile keyFile) throws TlsException {
    List<X509Certificate> chain = chain(certificates);
    PublicKey partner = chain.get(0).getPublicKey();
    String signature = SIGNATURES.get(partner.getAlgorithm());
    if (signature == null) {
      throw new TlsException(certificates, "its key is none of RSA, ECDSA and EdDSA");
    }
    byte[] encoded = pkcs8(keyFile, partner);
    try {
      PrivateKey key =
          KeyFactory.getInstance(partner.getAlgorithm())
              .generatePrivate(new PKCS8EncodedKeySpec(encoded));
      requirePair(key, partner, Signature.getInstance(signature));
      return new Identity(chain.get(0), context(key, chain));
    } catch (GeneralSecurityException | IOException e) {
      throw new TlsException(
          keyFile, "it is not the key of the first certificate in " + certificates, e);
    }
  }

  Instant expiry() {
    return certificate.getNotAfter().toInstant();
  }

  private static List<X509Certificate> chain(PemFile file) throws TlsException {
    List<X509Certificate> chain = new ArrayList<>();
    for (PemFile.Block block : file.blocks("CERTIFICATE")) {
      try {
        chain.add(
            (X509Certificate)
                CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(file.decode(block))));
      } catch (CertificateException e) {
        throw new TlsException(file, "certificate " + (chain.size() + 1) + " is damaged", e);
      }
    }
    if (chain.isEmpty()) {
      throw new TlsException(file, "it holds no certificate in PEM form (BEGIN CERTIFICATE)");
    }
    return chain;
  }

  private static byte[] pkcs8(PemFile file, PublicKey partner) throws TlsException {
    PemFile.Block block =
        file.blocks("PRIVATE KEY").stream()
            .findFirst()
            .orElseThrow(
                () -> new TlsException(file, "it holds no key in PEM form (BEGIN PRIVATE KEY)"));
    if (block.label().startsWith("ENCRYPTED") || block.content().contains("ENCRYPTED")) {
      throw new TlsException(
          file, "the key has a passphrase; remove it with: openssl pkey -in OLD -out NEW");
    }
    byte[] der = file.decode(block);
    return block.label().equals("PRIVATE KEY") ? der : Pkcs8.wrap(der, partner);
  }

  private static void requirePair(PrivateKey key, PublicKey partner, Signature trial)
      throws GeneralSecurityException {
    trial.initSign(key);
    trial.update(partner.getEncoded());
    byte[] signed = trial.sign();
    trial.initVerify(partner);
    trial.update(partner.getEncoded());
    if (!trial.verify(signed)) {
      throw new SignatureException("the keys are not a pair");
    }
  }

  private static SSLContext context(PrivateKey key, List<X509Certificate> chain)
      throws GeneralSecurityException, IOException {
    // Unlike PKCS12, this type takes a chain in any order, as some authorities hand it out.
    KeyStore store = KeyStore.getInstance("JKS");
    char[] noPassword = {};
    store.load(null, noPassword);
    store.setKeyEntry("server", key, noPassword, chain.toArray(Certificate[]::new));
    KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
    keys.init(store, noPassword);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }
}
