package atoll.internal.cli;

import atoll.internal.coordinator.instances.TsplibInstance;
import atoll.internal.engine.support.AtomicFile;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Gets TSPLIB's instances from their publisher, a mirror or a folder, and keeps only the right
 * ones.
 */
final class InstanceDownload {
  static final String PUBLISHER = "http://comopt.ifi.uni-heidelberg.de/software/TSPLIB95/";

  /** The largest instance has under 3 MB. */
  private static final int MOST_BYTES = 16 << 20;

  private static final int PATIENCE_MILLIS = 30_000;
  private static final int MOST_REDIRECTS = 5;

  private final String from;
  private final boolean web;

  InstanceDownload(String from) {
    web = from.matches("(?i)https?://.*");
    this.from = web && !from.endsWith("/") ? from + "/" : from;
    if (!web && !Files.isDirectory(Path.of(from))) {
      throw new InputException(
          "--from takes a folder, or an address that begins with http:// or https://, not "
              + Text.quote(from));
    }
  }

  /** Saves the first copy that is the instance, unpacked, and says where it was. */
  String save(TsplibInstance instance, Path file) throws IOException {
    String wrong = null;
    for (String folder : List.of(instance.kind() + "/", "", "tsplib/")) {
      for (String packing : List.of(".gz", "")) {
        String path = folder + instance.fileName() + packing;
        String origin = web ? from + path : Path.of(from, path).toString();
        try (InputStream in = web ? request(origin) : open(Path.of(origin))) {
          if (in != null) {
            byte[] bytes = checked(instance, origin, in);
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            AtomicFile.write(file, out -> out.write(bytes));
            return origin;
          }
        } catch (InputException e) {
          wrong = wrong == null ? e.getMessage() : wrong;
        }
      }
    }
    throw new InputException(wrong != null ? wrong : from + " has no " + instance.fileName());
  }

  private static byte[] checked(TsplibInstance instance, String origin, InputStream in)
      throws IOException {
    byte[] bytes = bounded(origin, in);
    if (bytes.length > 2 && bytes[0] == (byte) 0x1f && bytes[1] == (byte) 0x8b) {
      try {
        bytes = bounded(origin, new GZIPInputStream(new ByteArrayInputStream(bytes)));
      } catch (IOException e) {
        throw new InputException(origin + " is cut short or damaged", e);
      }
    }
    try {
      if (instance.is(
          ProblemSource.load("-", ReadOptions.AUTO, new ByteArrayInputStream(bytes)).problem())) {
        return bytes;
      }
    } catch (InputException e) {
      throw new InputException(origin + " is no TSPLIB file, or a damaged one", e);
    }
    throw new InputException(origin + " is another problem than TSPLIB's " + instance.name());
  }

  private static byte[] bounded(String origin, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new InputException(origin + " is far too large for an instance of TSPLIB");
    }
    return bytes;
  }

  private static @Nullable InputStream open(Path file) throws IOException {
    return Files.isRegularFile(file) ? Files.newInputStream(file) : null;
  }

  /**
   * Null if the server has no such file. Redirects are followed here, since Java follows none from
   * http to https.
   */
  private static @Nullable InputStream request(String address) throws IOException {
    try {
      URI at = new URI(address);
      for (int redirects = 0;
          redirects <= MOST_REDIRECTS && at.toString().matches("(?i)https?://.*");
          redirects++) {
        HttpURLConnection connection = (HttpURLConnection) at.toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(PATIENCE_MILLIS);
        connection.setReadTimeout(PATIENCE_MILLIS);
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
          return connection.getInputStream();
        }
        String next = connection.getHeaderField("Location");
        connection.disconnect();
        if (status == HttpURLConnection.HTTP_NOT_FOUND
            || status == HttpURLConnection.HTTP_FORBIDDEN) {
          return null;
        }
        if (status / 100 != 3 || next == null) {
          throw new IOException("the server answered with status " + status);
        }
        at = at.resolve(new URI(next));
      }
      throw new IOException("its redirects lead to no file");
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      throw new IOException(
          "cannot get "
              + address
              + ": "
              + (e instanceof UnknownHostException ? "unknown host" : e.getMessage())
              + "; --from takes a mirror or a folder",
          e);
    }
  }
}
