package atoll.internal.formats;

import static atoll.internal.formats.Typed.load;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file was saved, it gives the problem that the clean file gives. */
class SavedFilesTest {
  static List<String> problems() {
    return Samples.PROBLEMS;
  }

  @ParameterizedTest
  @MethodSource("problems")
  void encodingsLineEndsAndWrappingChangeNothing(String clean) throws IOException {
    List<byte[]> saved = new ArrayList<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      saved.add(("\uFEFF" + clean).getBytes(Charset.forName(charset)));
    }
    for (String charset : List.of("UTF-16LE", "UTF-16BE", "windows-1252")) {
      saved.add(clean.getBytes(Charset.forName(charset)));
    }
    for (String lineEnd : List.of("\r\n", "\r", " \n", "\n\n", "\n  \n")) {
      saved.add(clean.replace("\n", lineEnd).getBytes(UTF_8));
    }
    saved.add(clean.strip().getBytes(UTF_8));
    saved.add(("```text\n" + clean + "```\n").getBytes(UTF_8));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(clean.getBytes(UTF_8));
    }
    saved.add(packed.toByteArray());
    String expected = summary(load(clean).problem());
    assertThat(saved)
        .allSatisfy(
            bytes ->
                assertThat(summary(load(bytes, ReadOptions.AUTO).problem())).isEqualTo(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Москва, Новосибирск, Екатеринбург",
    "Shift_JIS, 東京タワー, さいたま市役所, 大阪ドーム"
  })
  void legacyCodePagesKeepTheirNames(String charset, String a, String b, String c) {
    String table = "name,x,y\n" + a + ",1,2\n" + b + ",3,4\n" + c + ",5,6\n";
    Loaded loaded = load(table.getBytes(Charset.forName(charset)), ReadOptions.AUTO);
    assertThat(loaded.problem().places().names()).containsExactly(a, b, c);
    assertThat(loaded.how()).endsWith("in " + charset + " (guessed)");
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-2, ISO-8859-2, Łódź",
    "ISO-8859-7, ISO-8859-7, Ω",
    "GBK, GBK, 联通",
    "ISO-8859-1, UTF-8, Zürich",
    "UTF-16, UTF-8, Zürich"
  })
  void xmlIsReadAsItDeclaresUnlessThatIsPlainlyWrong(String declared, String saved, String name) {
    String gpx =
        "<?xml version='1.0' encoding='%s'?><gpx><wpt lat='1' lon='2'><name>%s</name></wpt></gpx>"
            .formatted(declared, name);
    assertThat(
            load(gpx.getBytes(Charset.forName(saved)), ReadOptions.AUTO).problem().places().names())
        .containsExactly(name);
  }

  private static String summary(Problem problem) {
    int size = problem.size();
    double[] legs =
        IntStream.range(0, size * size)
            .mapToDouble(leg -> problem.costs().advance(0, leg / size, leg % size))
            .toArray();
    return problem.name()
        + problem.places().names()
        + Arrays.toString(problem.fixedEdges())
        + Arrays.toString(legs);
  }
}
