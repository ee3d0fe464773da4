package atoll.internal.experiments.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.formats.text.Decimals;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The falling lengths that a program prints, each with the moment at which it came. */
final class Claims {
  private static final int LONGEST_LINE = 4096;

  /** One of them. */
  record Claim(double seconds, double length) {}

  private final Pattern pattern;
  private final long startNanos;
  private final List<Claim> claims = new ArrayList<>();
  private String lastLine = "";

  /** The length in a last line that has no end. */
  private @Nullable Claim unfinished;

  Claims(Pattern pattern, long startNanos) {
    this.pattern = pattern;
    this.startNanos = startNanos;
  }

  /** Reads to the end of the output. */
  void read(InputStream output) {
    StringBuilder line = new StringBuilder();
    try (Reader text = new BufferedReader(new InputStreamReader(output, UTF_8))) {
      for (int c = text.read(); c >= 0; c = text.read()) {
        if (c == '\n' || c == '\r') {
          hear(line.toString(), true);
          line.setLength(0);
        } else if (line.length() < LONGEST_LINE) {
          line.append((char) c);
        }
      }
    } catch (IOException closed) {
      return;
    }
    hear(line.toString(), false);
  }

  /**
   * A line with no end may have been cut in the middle of its number, so it counts only once the
   * program is known to have ended by itself.
   */
  synchronized void endedWell() {
    if (unfinished != null) {
      claims.add(unfinished);
      unfinished = null;
    }
  }

  synchronized List<Claim> until(double seconds) {
    return claims.stream().filter(claim -> claim.seconds <= seconds).toList();
  }

  /** Infinite before the first. */
  synchronized double best() {
    return claims.isEmpty() ? Double.POSITIVE_INFINITY : claims.get(claims.size() - 1).length;
  }

  synchronized String lastLine() {
    return lastLine;
  }

  private synchronized void hear(String line, boolean whole) {
    lastLine = line.isBlank() ? lastLine : line.strip();
    Matcher found = pattern.matcher(line);
    double length =
        found.find() ? Decimals.parse(Objects.toString(found.group(1), "")) : Double.NaN;
    if (Double.isFinite(length) && length < best()) {
      Claim claim = new Claim((System.nanoTime() - startNanos) / 1e9, length);
      if (whole) {
        claims.add(claim);
      } else {
        unfinished = claim;
      }
    }
  }
}
