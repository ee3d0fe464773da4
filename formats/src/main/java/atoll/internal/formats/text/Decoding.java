package atoll.internal.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.engine.support.InputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file into UTF-8, whatever they were saved in. ASCII is not even copied. */
final class Decoding {
  private static final int SAMPLE = 4096;
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  private Decoding() {}

  static Text decode(String origin, byte[] saved) {
    if (startsWith(saved, "PK\3\4") || startsWith(saved, "\320\317\21\340")) {
      throw new InputException(
          origin + ": is a workbook or an archive that cannot be read here; save the sheet as CSV");
    }
    Charset wide = wideCharset(saved);
    if (wide != null) {
      return recoded(origin, saved, wide, wide.name());
    }
    byte[] bytes = saved;
    for (int marks = 0; marks < 3 && startsWith(bytes, "\357\273\277"); marks++) {
      Limits.checkMemory(origin, bytes.length);
      bytes = Arrays.copyOfRange(bytes, 3, bytes.length);
    }
    boolean ascii = ascii(bytes);
    boolean utf8 = ascii || decodes(bytes, UTF_8);
    Charset declared = bytes.length == saved.length ? declared(bytes) : null;
    // Editors save UTF-8 under an old declaration, and single-byte text is seldom valid as UTF-8.
    if (declared != null
        && (!utf8 || declared.newEncoder().maxBytesPerChar() > 1)
        && decodes(bytes, declared)) {
      return recoded(origin, bytes, declared, declared.name());
    }
    if (utf8) {
      return checked(new Text(origin, bytes, null, ascii));
    }
    Charset guess = CodePages.guess(bytes);
    return recoded(origin, bytes, guess, guess.name() + " (guessed)");
  }

  /** Whether the bytes are valid in a charset. */
  static boolean decodes(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SAMPLE);
    CoderResult result = decoder.decode(in, out, true);
    while (result.isOverflow()) {
      result = decoder.decode(in, out.clear(), true);
    }
    return !result.isError();
  }

  /** The legacy encoding that an XML declaration names, if any. */
  private static @Nullable Charset declared(byte[] bytes) {
    Matcher declaration =
        XML_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
    if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
      return null;
    }
    Charset charset = Charset.forName(declaration.group(1));
    // The declaration was read as ASCII, so one that names a wide encoding is wrong.
    boolean legacy =
        !charset.equals(UTF_8)
            && charset.canEncode()
            && Arrays.equals("<?xml".getBytes(charset), "<?xml".getBytes(UTF_8));
    return !legacy ? null : charset.equals(ISO_8859_1) ? CodePages.WESTERN : charset;
  }

  private static Text recoded(String origin, byte[] saved, Charset charset, String encoding) {
    Limits.checkMemory(origin, 4L * saved.length);
    String decoded =
        charset.equals(UTF_8) ? CodePages.withStrayBytes(saved) : new String(saved, charset);
    byte[] bytes = (decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded).getBytes(UTF_8);
    return checked(new Text(origin, bytes, encoding, ascii(bytes)));
  }

  private static Text checked(Text text) {
    byte[] bytes = text.bytes();
    int end = bytes.length;
    while (end > 0 && Cursor.blank(bytes[end - 1])) {
      end--;
    }
    if (end == 0) {
      throw text.error("is empty");
    }
    int sample = Math.min(end, SAMPLE);
    int controls = 0;
    for (int i = 0; i < sample; i++) {
      controls += bytes[i] >= 0 && bytes[i] < '\t' ? 1 : 0;
    }
    if (controls > 2 + sample / 64) {
      throw text.error("is not a text file");
    }
    eraseCodeFence(bytes, end);
    return text;
  }

  /** Blanks the two lines that surround text copied from Markdown, which keeps line numbers. */
  private static void eraseCodeFence(byte[] bytes, int end) {
    if (end > 6 && startsWith(bytes, "```") && bytes[end - 1] == '`' && bytes[end - 3] == '`') {
      Arrays.fill(bytes, end - 3, end, (byte) ' ');
      for (int i = 0; i < end && bytes[i] != '\n' && bytes[i] != '\r'; i++) {
        bytes[i] = ' ';
      }
    }
  }

  /** UTF-16 or UTF-32, by the byte-order mark or by where the zero bytes of digits fall. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (startsWith(bytes, "\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, "\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    }
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, SAMPLE);
    for (int i = 0; i < sample; i++) {
      zeros[i & 1] += bytes[i] == 0 ? 1 : 0;
    }
    if (startsWith(bytes, "\377\376") || zeros[1] > sample / 8 + 4 * zeros[0]) {
      return UTF_16LE;
    }
    return startsWith(bytes, "\376\377") || zeros[0] > sample / 8 + 4 * zeros[1] ? UTF_16BE : null;
  }

  private static boolean ascii(byte[] bytes) {
    int all = 0;
    for (byte b : bytes) {
      all |= b;
    }
    return all >= 0;
  }

  private static boolean startsWith(byte[] bytes, String mark) {
    int length = mark.length();
    return bytes.length >= length
        && Arrays.equals(bytes, 0, length, mark.getBytes(ISO_8859_1), 0, length);
  }
}
