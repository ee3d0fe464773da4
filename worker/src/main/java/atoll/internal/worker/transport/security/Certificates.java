package atoll.internal.worker.transport.security;

import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import org.bouncycastle.asn1.ASN1GeneralizedTime;
import org.bouncycastle.asn1.ASN1UTCTime;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x509.Time;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** Makes the certificate that TLS needs around a key. Java itself can read one but not make one. */
final class Certificates {
  private Certificates() {}

  /**
   * A self-signed certificate with no expiry (RFC 5280, 4.1.2.5): nodes compare it, not their
   * clocks.
   */
  static byte[] selfSigned(KeyPair pair) throws GeneralSecurityException, IOException {
    X500Name name = new X500Name("CN=Atoll cluster");
    X509v3CertificateBuilder builder =
        new X509v3CertificateBuilder(
            name,
            BigInteger.ONE,
            new Time(new ASN1UTCTime("700101000000Z")),
            new Time(new ASN1GeneralizedTime("99991231235959Z")),
            name,
            SubjectPublicKeyInfo.getInstance(pair.getPublic().getEncoded()));
    try {
      return builder
          .build(new JcaContentSignerBuilder(ClusterKey.SIGNATURE).build(pair.getPrivate()))
          .getEncoded();
    } catch (OperatorCreationException e) {
      throw new GeneralSecurityException(e);
    }
  }
}
