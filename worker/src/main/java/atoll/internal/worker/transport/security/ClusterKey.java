package atoll.internal.worker.transport.security;

import atoll.internal.engine.support.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;

/**
 * The secret that a cluster's nodes share: a P-256 key and its certificate. Each node shows that
 * certificate and accepts no other.
 */
public final class ClusterKey {
  static final String SIGNATURE = "SHA256withECDSA";
  private static final String TITLE = "atoll-cluster-key";
  private static final String VERSION = "1";

  private final PrivateKey secret;
  private final Certificate certificate;

  private ClusterKey(PrivateKey secret, Certificate certificate) {
    this.secret = secret;
    this.certificate = certificate;
  }

  /** Writes a new key that only its owner can read. Refuses to replace a file. */
  public static void generate(Path file) {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(new ECGenParameterSpec("secp256r1"));
      KeyPair pair = generator.generateKeyPair();
      Base64.Encoder base64 = Base64.getEncoder();
      SecretFile.create(
          file,
          "key",
          String.join(
              "\n",
              TITLE + " " + VERSION,
              "# Whoever has this file can join the cluster and control its runs.",
              "secret " + base64.encodeToString(pair.getPrivate().getEncoded()),
              "certificate " + base64.encodeToString(Certificates.selfSigned(pair)),
              ""));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime cannot make a P-256 key", e);
    }
  }

  /** Reads a key, or throws an {@link InputException} that says what is wrong with the file. */
  public static ClusterKey load(Path file) {
    List<String> lines = SecretFile.read(file, "key").lines().map(String::strip).toList();
    String version = field(lines, TITLE);
    if (version.isEmpty()) {
      throw new InputException(
          file + ": this is not a cluster key; make one with 'atoll keygen --out FILE'");
    }
    if (!version.equals(VERSION)) {
      throw new InputException(
          file
              + ": this key has format "
              + version
              + " and needs a newer Atoll; this one reads format "
              + VERSION);
    }
    SecretFile.requirePrivate(file, "key");
    try {
      Base64.Decoder base64 = Base64.getDecoder();
      ClusterKey key =
          new ClusterKey(
              KeyFactory.getInstance("EC")
                  .generatePrivate(new PKCS8EncodedKeySpec(base64.decode(field(lines, "secret")))),
              CertificateFactory.getInstance("X.509")
                  .generateCertificate(
                      new ByteArrayInputStream(base64.decode(field(lines, "certificate")))));
      key.checkPair();
      return key;
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new InputException(file + ": this cluster key is damaged; copy it again", e);
    }
  }

  /** The public part. */
  public Certificate certificate() {
    return certificate;
  }

  /** A context that proves possession of this key and demands the same of the other side. */
  public SSLContext sslContext() {
    try {
      SSLContext context = SSLContext.getInstance(Tls.PROTOCOL);
      context.init(keyManagers(), new TrustManager[] {trustManager()}, null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException("this Java runtime cannot set up " + Tls.PROTOCOL, e);
    }
  }

  KeyManager[] keyManagers() throws GeneralSecurityException, IOException {
    char[] noPassword = {};
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    store.setKeyEntry("cluster", secret, noPassword, new Certificate[] {certificate});
    KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
    keys.init(store, noPassword);
    return keys.getKeyManagers();
  }

  SameKeyOnly trustManager() {
    return new SameKeyOnly(certificate);
  }

  private void checkPair() throws GeneralSecurityException {
    certificate.verify(certificate.getPublicKey());
    byte[] message = TITLE.getBytes(StandardCharsets.US_ASCII);
    Signature signature = Signature.getInstance(SIGNATURE);
    signature.initSign(secret);
    signature.update(message);
    byte[] signed = signature.sign();
    signature.initVerify(certificate);
    signature.update(message);
    if (!signature.verify(signed)) {
      throw new GeneralSecurityException("the secret does not belong to the certificate");
    }
  }

  private static String field(List<String> lines, String name) {
    return lines.stream()
        .filter(line -> line.startsWith(name + " "))
        .map(line -> line.substring(name.length()).strip())
        .findFirst()
        .orElse("");
  }
}
