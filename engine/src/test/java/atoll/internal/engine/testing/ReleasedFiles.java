package atoll.internal.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The files that each release left for later ones to honour, in {@code released/VERSION}. */
public final class ReleasedFiles {
  private ReleasedFiles() {}

  /** One folder for each release. */
  public static List<Path> releases() throws IOException {
    return entries(SharedData.root().resolve("released"));
  }

  /** The file or folder of this name in every release that has one, and in at least one. */
  public static List<Path> named(String name) throws IOException {
    List<Path> found =
        releases().stream().map(release -> release.resolve(name)).filter(Files::exists).toList();
    assertThat(found).as(name).isNotEmpty();
    return found;
  }

  public static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** Writes out a sample that is kept as gzip and Base64. */
  public static Path unpack(Path sample, Path target) throws IOException {
    byte[] packed = Base64.getMimeDecoder().decode(Files.readString(sample));
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      Files.copy(in, target);
    }
    return target;
  }

  /** Copies a folder, so that a test can use it without changing it. */
  public static void copy(Path folder, Path target) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(folder.relativize(file).toString()));
      }
    }
  }
}
