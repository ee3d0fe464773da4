package atoll.internal.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of text that is not Unicode. A wrong guess garbles names, never numbers.
 */
final class CodePages {
  private static final int SAMPLE = 1 << 20;

  static final Charset WESTERN = Charset.forName("windows-1252");

  private CodePages() {}

  static Charset guess(byte[] bytes) {
    if (mostlyUtf8(bytes)) {
      return UTF_8;
    }
    if (!accentsStandAlone(bytes)) {
      UniversalDetector detector = new UniversalDetector();
      detector.handleData(bytes, 0, Math.min(bytes.length, SAMPLE));
      detector.dataEnd();
      String name = detector.getDetectedCharset();
      if (name != null
          && Charset.isSupported(name)
          && Decoding.decodes(bytes, Charset.forName(name))) {
        return Charset.forName(name);
      }
    }
    return WESTERN;
  }

  /** Decodes UTF-8, taking each byte that does not belong as a Western letter. */
  static String withStrayBytes(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WESTERN));
    }
    return out.flip().toString();
  }

  /** Whether only a few stray bytes keep the text from being UTF-8. */
  private static boolean mostlyUtf8(byte[] bytes) {
    String sample = new String(bytes, 0, Math.min(bytes.length, SAMPLE), UTF_8);
    long stray = sample.chars().filter(c -> c == 0xfffd).count();
    return sample.chars().filter(c -> c >= 0x80).count() > 4 * stray;
  }

  /**
   * In Western text most high bytes are single accents among ASCII letters, while other scripts
   * come in runs. The detector often mistakes a few such accents for another script.
   */
  private static boolean accentsStandAlone(byte[] bytes) {
    int high = 0;
    int following = 0;
    for (int i = 1; i < Math.min(bytes.length, SAMPLE); i++) {
      if (bytes[i] < 0) {
        high++;
        following += bytes[i - 1] < 0 ? 1 : 0;
      }
    }
    return 4 * following <= high;
  }
}
