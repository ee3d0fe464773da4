package atoll.api;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.testing.ReleasedFiles;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Users compile against signatures.txt: add a line for each addition, and never change or remove
 * one.
 */
class ApiSignaturesTest {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;

  @Test
  void theApiIsExactlyWhatWasPromised() throws Exception {
    try (InputStream in = getClass().getResourceAsStream("signatures.txt")) {
      assertThat(signatures())
          .containsExactlyInAnyOrderElementsOf(
              new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
    }
  }

  @Test
  void everyReleasedSignatureRemainsAndNoImplementerMustAddAMethod() throws Exception {
    List<String> now = signatures();
    for (Path file : ReleasedFiles.named("api.txt")) {
      List<String> released = Files.readAllLines(file);
      assertThat(now).containsAll(released);
      for (String head : released.stream().filter(line -> line.contains(" interface ")).toList()) {
        String method = " " + head.replaceFirst(".* interface (\\S+).*", "$1") + ".";
        assertThat(now)
            .filteredOn(line -> line.contains(" abstract ") && line.contains(method))
            .isSubsetOf(released);
      }
    }
  }

  @Test
  void noSignatureNamesAnInternalOrLibraryType() throws Exception {
    assertThat(signatures())
        .isNotEmpty()
        .noneMatch(line -> line.matches(".*\\b(atoll\\.internal|org|com|scala)\\..*"));
  }

  static Path classes() {
    return Path.of(
        URI.create(Solver.class.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  static List<String> signatures() throws IOException, ClassNotFoundException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(classes().resolve("atoll/api"))) {
      for (Path file : files.sorted().toList()) {
        Class<?> type =
            Class.forName("atoll.api." + file.getFileName().toString().replace(".class", ""));
        if (reachable(type)) {
          lines.addAll(describe(type));
        }
      }
    }
    return lines;
  }

  private static boolean reachable(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && reachable(type.getEnclosingClass()));
  }

  private static List<String> describe(Class<?> type) {
    String head =
        type.toGenericString()
            + " < "
            + type.getSuperclass()
            + " "
            + Arrays.toString(type.getGenericInterfaces());
    Stream<String> fields =
        Arrays.stream(type.getDeclaredFields())
            .filter(field -> (field.getModifiers() & VISIBLE) != 0)
            .map(Field::toGenericString);
    Stream<String> calls =
        Stream.<Executable>concat(
                Arrays.stream(type.getDeclaredConstructors()),
                Arrays.stream(type.getDeclaredMethods()))
            .filter(call -> (call.getModifiers() & VISIBLE) != 0)
            .map(Executable::toGenericString);
    return Stream.concat(Stream.of(head), Stream.concat(fields, calls).sorted())
        .map(line -> line.replace("atoll.api.", "").replace("java.lang.", ""))
        .toList();
  }
}
