package org.fingerpost.protocol.tls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateEncodingException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.fingerpost.protocol.io.AtomicFile;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.Pem;

/**
 * One machine's private key, its certificate, and that of the only authority that it trusts. They
 * are kept in one PEM file, in that order.
 */
public record Credentials(PrivateKey key, X509Certificate certificate, X509Certificate authority) {
  public static Credentials read(Path file) {
    try {
      List<byte[]> chain = Pem.read(file, Pem.CERTIFICATE);
      Credentials credentials =
          new Credentials(
              KeyFactory.getInstance("EC")
                  .generatePrivate(new PKCS8EncodedKeySpec(Pem.read(file, Pem.PRIVATE_KEY).get(0))),
              certificate(chain.get(0)),
              certificate(chain.get(chain.size() - 1)));
      credentials.certificate.verify(credentials.authority.getPublicKey());
      return credentials;
    } catch (GeneralSecurityException e) {
      throw InputException.in(file, "not a whole certificate file from \"fingerpost keys\"");
    }
  }

  public void write(Path file) {
    String chain = pem(certificate) + (certificate.equals(authority) ? "" : pem(authority));
    AtomicFile.writeSecret(
        file, (Pem.text(Pem.PRIVATE_KEY, key.getEncoded()) + chain).getBytes(UTF_8));
  }

  public static String pem(X509Certificate certificate) {
    try {
      return Pem.text(Pem.CERTIFICATE, certificate.getEncoded());
    } catch (CertificateEncodingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** The name that the certificate was issued to. */
  public String holder() {
    return certificate.getSubjectX500Principal().getName().replaceFirst("^CN=", "");
  }

  public SSLContext sslContext() {
    try {
      char[] noPassword = {};
      KeyStore own = emptyStore();
      own.setKeyEntry("own", key, noPassword, new Certificate[] {certificate});
      KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
      keys.init(own, noPassword);
      KeyStore trusted = emptyStore();
      trusted.setCertificateEntry("authority", authority);
      TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
      trust.init(trusted);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException("this Java runtime has no TLS with elliptic curves", e);
    }
  }

  /** Without the key, which must not reach a log. */
  @Override
  public String toString() {
    return holder();
  }

  /** This kind spends no time on stretching the password, and never leaves memory. */
  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    return store;
  }

  private static X509Certificate certificate(byte[] encoded) throws CertificateException {
    return (X509Certificate)
        CertificateFactory.getInstance("X.509")
            .generateCertificate(new ByteArrayInputStream(encoded));
  }
}
