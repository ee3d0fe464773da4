package atoll.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * One command's surroundings.
 *
 * @param out standard output, for results
 * @param startNanos the {@link System#nanoTime()} from which {@code --time} counts
 * @param exits whether the process ends with the command, so that threads need no stopping
 */
record Invocation(
    InputStream in,
    OutputStream out,
    Console console,
    Signals signals,
    long startNanos,
    boolean exits) {
  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** Writes text to standard output in UTF-8. */
  void print(String text) throws IOException {
    Destination.STANDARD_OUTPUT.write(
        this, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
