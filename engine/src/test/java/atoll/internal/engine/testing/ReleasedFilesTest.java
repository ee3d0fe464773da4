package atoll.internal.engine.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReleasedFilesTest {
  /** A release adds its line here. No line ever changes: mend the product, not the sample. */
  private static final Map<String, String> DIGESTS =
      Map.of(
          "1.0.0",
          "61c624d7136f5305f41c0ee0fc4e50d6a7e8504e0e5c37aee49a3b9007ef934d",
          "1.1.0",
          "a0b9d61245c1803e7d1c7d5818c718c91bdedd42c75f27ad6dbefefa5b084281");

  @Test
  void noReleasedFileIsChangedAddedOrRemoved() throws IOException, NoSuchAlgorithmException {
    Map<String, String> found = new TreeMap<>();
    for (Path release : ReleasedFiles.releases()) {
      found.put(release.getFileName().toString(), digest(release));
    }

    assertThat(found).as("'git log --stat released' shows what changed").isEqualTo(DIGESTS);
  }

  /** The SHA-256 of every file's name, size and content. */
  private static String digest(Path release) throws IOException, NoSuchAlgorithmException {
    Map<String, Path> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(release)) {
      all.filter(Files::isRegularFile)
          .forEach(file -> files.put(release.relativize(file).toString().replace('\\', '/'), file));
    }
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (Map.Entry<String, Path> file : files.entrySet()) {
      digest.update((file.getKey() + " " + Files.size(file.getValue()) + "\n").getBytes(UTF_8));
      digest.update(Files.readAllBytes(file.getValue()));
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
