package atoll.internal.worker.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.prover.island.ProvingAlgorithm;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** Tells builds apart, since two with one version number may still search differently. */
public final class Build {
  private static final String MARK = ", build ";

  /**
   * {@link Frame#VERSION} and, if they can be listed, a digest of the classes that search and talk.
   */
  public static final String OWN = describe();

  private Build() {}

  /**
   * Whether a node that describes itself so may work with this one. A build without a digest is
   * known by its version alone.
   */
  public static boolean matches(String other) {
    if (other.contains(MARK) && OWN.contains(MARK)) {
      return other.equals(OWN);
    }
    return other.equals(Frame.VERSION) || other.startsWith(Frame.VERSION + MARK);
  }

  private static String describe() {
    Map<String, Long> checksums = new TreeMap<>();
    try {
      list(Algorithm.class, "atoll/internal/engine/", checksums);
      list(ProvingAlgorithm.class, "atoll/internal/prover/", checksums);
      list(Frame.class, "atoll/internal/worker/", checksums);
    } catch (IOException | URISyntaxException | RuntimeException unlisted) {
      return Frame.VERSION;
    }
    return Frame.VERSION + MARK + "%08x".formatted(checksum(checksums.toString().getBytes(UTF_8)));
  }

  private static void list(Class<?> member, String folder, Map<String, Long> checksums)
      throws IOException, URISyntaxException {
    Path source = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(source)) {
      try (Stream<Path> files = Files.walk(source.resolve(folder))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
          checksums.put(
              source.toUri().relativize(file.toUri()).getPath(),
              checksum(Files.readAllBytes(file)));
        }
      }
      return;
    }
    try (ZipFile jar = new ZipFile(source.toFile())) {
      jar.stream()
          .filter(entry -> entry.getName().startsWith(folder) && entry.getName().endsWith(".class"))
          .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
    }
  }

  /** The one that a jar lists for its entries. */
  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }
}
