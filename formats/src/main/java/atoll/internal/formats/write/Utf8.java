package atoll.internal.formats.write;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Text output in UTF-8, whatever the locale. */
final class Utf8 {
  private Utf8() {}

  /** A buffered writer, which the caller flushes. */
  static Writer over(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
  }
}
