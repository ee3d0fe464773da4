package atoll.internal.worker.transport.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.Signature;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Makes the one certificate that TLS needs around a key. Java can read one but not make one, and
 * the library that can has 9 MB of signed jars, which break an application's shaded jar.
 */
final class Certificates {
  private static final int INTEGER = 0x02;
  private static final int BITS = 0x03;
  private static final int IDENTIFIER = 0x06;
  private static final int UTF8_TEXT = 0x0c;
  private static final int UTC_TIME = 0x17;
  private static final int GENERAL_TIME = 0x18;
  private static final int SEQUENCE = 0x30;
  private static final int SET = 0x31;
  private static final int VERSION = 0xa0;

  private static final String COMMON_NAME = "550403";
  private static final String ECDSA_WITH_SHA256 = "2a8648ce3d040302";

  private Certificates() {}

  /**
   * A self-signed certificate (RFC 5280, 4.1) with no expiry: nodes compare it, not their clocks.
   */
  static byte[] selfSigned(KeyPair pair) throws GeneralSecurityException {
    byte[] method = der(SEQUENCE, identifier(ECDSA_WITH_SHA256));
    byte[] name =
        der(
            SEQUENCE,
            der(SET, der(SEQUENCE, identifier(COMMON_NAME), text(UTF8_TEXT, "Atoll cluster"))));
    byte[] validity =
        der(SEQUENCE, text(UTC_TIME, "700101000000Z"), text(GENERAL_TIME, "99991231235959Z"));
    byte[] third = der(VERSION, der(INTEGER, new byte[] {2}));
    byte[] serial = der(INTEGER, new byte[] {1});
    byte[] body =
        der(SEQUENCE, third, serial, method, name, validity, name, pair.getPublic().getEncoded());
    Signature signer = Signature.getInstance(ClusterKey.SIGNATURE);
    signer.initSign(pair.getPrivate());
    signer.update(body);
    return der(SEQUENCE, body, method, der(BITS, new byte[] {0}, signer.sign()));
  }

  private static byte[] identifier(String hexadecimal) {
    return der(IDENTIFIER, HexFormat.of().parseHex(hexadecimal));
  }

  private static byte[] text(int tag, String text) {
    return der(tag, text.getBytes(UTF_8));
  }

  /** A tag, the length and the content, of under 64 kB. */
  private static byte[] der(int tag, byte[]... parts) {
    int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    if (length > 0xff) {
      out.write(0x82);
      out.write(length >> 8);
    } else if (length > 0x7f) {
      out.write(0x81);
    }
    out.write(length);
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
