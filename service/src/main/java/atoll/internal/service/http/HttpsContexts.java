package atoll.internal.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.engine.support.InputException;
import atoll.internal.worker.transport.security.ClusterKey;
import atoll.internal.worker.transport.security.SecretFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** TLS for the service and its client, from files in PEM. */
public final class HttpsContexts {
  /** Where a service that uses the cluster's key leaves the certificate for its clients. */
  static final String CERTIFICATE_FILE = "certificate.pem";

  private static final Pattern PRIVATE_KEY =
      Pattern.compile("-----BEGIN PRIVATE KEY-----([A-Za-z0-9+/=\\s]+)-----END");
  private static final int PEM_WIDTH = 64;

  private HttpsContexts() {}

  /** Null for plain HTTP. */
  static @Nullable SSLContext ofServer(HttpSettings settings, Path folder) throws IOException {
    if (settings.certificate() != null && settings.certificateKey() != null) {
      return of(settings.certificate(), settings.certificateKey());
    }
    if (settings.clusterKey() == null || settings.address().loopback()) {
      return null;
    }
    ClusterKey key = ClusterKey.load(settings.clusterKey());
    try {
      String pem =
          "-----BEGIN CERTIFICATE-----\n"
              + Base64.getMimeEncoder(PEM_WIDTH, new byte[] {'\n'})
                  .encodeToString(key.certificate().getEncoded())
              + "\n-----END CERTIFICATE-----\n";
      AtomicFile.write(folder.resolve(CERTIFICATE_FILE), out -> out.write(pem.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
    return key.sslContext();
  }

  /** For a client that trusts these certificates and no others. */
  public static SSLContext trusting(List<Certificate> certificates) {
    try {
      KeyStore store = emptyStore();
      for (Certificate certificate : certificates) {
        store.setCertificateEntry("trusted-" + store.size(), certificate);
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException("this Java runtime cannot set up TLS", e);
    }
  }

  /** At least one, or an {@link InputException}. */
  public static List<Certificate> certificates(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      List<Certificate> chain =
          List.copyOf(CertificateFactory.getInstance("X.509").generateCertificates(in));
      if (chain.isEmpty()) {
        throw new CertificateException();
      }
      return chain;
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + AtomicFile.reason(e), e);
    } catch (CertificateException e) {
      throw new InputException(file + ": this is not a certificate in PEM", e);
    }
  }

  private static SSLContext of(Path certificate, Path keyFile) {
    List<Certificate> chain = certificates(certificate);
    Matcher pem = PRIVATE_KEY.matcher(SecretFile.read(keyFile, "key"));
    if (!pem.find()) {
      throw new InputException(
          keyFile
              + ": this is not an unencrypted key in PKCS #8; 'openssl pkcs8 -topk8 -nocrypt' makes one of it");
    }
    try {
      PublicKey known = chain.get(0).getPublicKey();
      PrivateKey key =
          KeyFactory.getInstance(known.getAlgorithm())
              .generatePrivate(
                  new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(pem.group(1))));
      requirePair(key, known);
      char[] noPassword = {};
      KeyStore store = emptyStore();
      store.setKeyEntry("service", key, noPassword, chain.toArray(Certificate[]::new));
      KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
      keys.init(store, noPassword);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), null, null);
      return context;
    } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
      throw new InputException(keyFile + ": this is not the key of " + certificate, e);
    }
  }

  private static void requirePair(PrivateKey key, PublicKey known) throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA")
                .getOrDefault(key.getAlgorithm(), key.getAlgorithm()));
    signature.initSign(key);
    byte[] signed = signature.sign();
    signature.initVerify(known);
    if (!signature.verify(signed)) {
      throw new GeneralSecurityException("the key does not belong to the certificate");
    }
  }

  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    return store;
  }
}
