package atoll.internal.cli;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.instances.TsplibInstance;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Gets TSPLIB's instances from their publisher, a mirror or a folder, and keeps only the right
 * ones.
 */
final class InstanceDownload {
  /** The publisher, and then public mirrors. A fingerprint decides, so none needs trusting. */
  static final List<String> PUBLIC =
      List.of(
          "http://comopt.ifi.uni-heidelberg.de/software/TSPLIB95/",
          "https://softlib.rice.edu/pub/tsplib/",
          "http://elib.zib.de/pub/mp-testdata/tsp/tsplib/",
          "https://raw.githubusercontent.com/pdrozdowski/TSPLib.Net/master/TSPLIB95/",
          "https://raw.githubusercontent.com/mastqe/tsplib/master/");

  /** The largest instance has under 3 MB. */
  private static final int MOST_BYTES = 16 << 20;

  private static final int CONNECT_MILLIS = 10_000;
  private static final int PATIENCE_MILLIS = 30_000;
  private static final int MOST_REDIRECTS = 5;

  /** An instance's unpacked bytes, and where they were. */
  private record Copy(String origin, byte[] bytes) {}

  /** The addresses and folders that have not failed, in the order in which they are tried. */
  private final List<String> places = new ArrayList<>();

  private final Consumer<String> notices;

  InstanceDownload(List<String> from, Consumer<String> notices) {
    this.notices = notices;
    for (String place : from) {
      if (!isWeb(place) && !Files.isDirectory(Path.of(place))) {
        throw new InputException(
            "--from takes a folder, or an address that begins with http:// or https://, not "
                + Text.quote(place));
      }
      places.add(isWeb(place) && !place.endsWith("/") ? place + "/" : place);
    }
  }

  /**
   * Saves the first copy that is the instance, unpacked, and says where it was. A place that does
   * not answer is not asked again.
   *
   * @throws InputException if no place has it
   * @throws IOException if no place is left, or the file cannot be written
   */
  String save(TsplibInstance instance, Path file) throws IOException {
    List<String> misses = new ArrayList<>();
    for (String place : List.copyOf(places)) {
      Copy copy;
      try {
        copy = find(place, instance);
      } catch (InputException e) {
        misses.add(e.getMessage());
        continue;
      } catch (IOException e) {
        places.remove(place);
        if (places.isEmpty()) {
          throw new IOException(e.getMessage() + "; --from takes a mirror or a folder", e);
        }
        notices.accept(e.getMessage() + "; going on without that place");
        continue;
      }
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      AtomicFile.write(file, out -> out.write(copy.bytes));
      return copy.origin;
    }
    throw new InputException(String.join("; ", misses));
  }

  private static Copy find(String place, TsplibInstance instance) throws IOException {
    boolean web = isWeb(place);
    String wrong = null;
    for (String folder : List.of(instance.kind() + "/", "", "tsplib/")) {
      for (String packing : List.of(".gz", "")) {
        String path = folder + instance.fileName() + packing;
        String origin = web ? place + path : Path.of(place, path).toString();
        try (InputStream in = web ? request(origin) : open(Path.of(origin))) {
          if (in != null) {
            return new Copy(origin, checked(instance, origin, in));
          }
        } catch (InputException e) {
          wrong = wrong == null ? e.getMessage() : wrong;
        } catch (IOException e) {
          String cause = e instanceof UnknownHostException ? "unknown host" : AtomicFile.reason(e);
          throw new IOException("cannot get " + origin + ": " + cause, e);
        }
      }
    }
    throw new InputException(wrong != null ? wrong : place + " has no " + instance.fileName());
  }

  private static boolean isWeb(String place) {
    return place.matches("(?i)https?://.*");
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
      for (int redirects = 0; redirects <= MOST_REDIRECTS && isWeb(at.toString()); redirects++) {
        HttpURLConnection connection = (HttpURLConnection) at.toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(CONNECT_MILLIS);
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
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
