package atoll.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.InputException;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Loads problems from text, as if it came from standard input. */
final class Typed {
  private Typed() {}

  static Loaded load(byte[] bytes, ReadOptions options) {
    return ProblemSource.load("-", options, new ByteArrayInputStream(bytes));
  }

  static Loaded load(String text, ReadOptions options) {
    return load(text.getBytes(UTF_8), options);
  }

  static Loaded load(String text) {
    return load(text, ReadOptions.AUTO);
  }

  /** The message with which a text is refused, with the input called "in". */
  static String refusal(String text, ReadOptions options) {
    InputException refusal = catchThrowableOfType(InputException.class, () -> load(text, options));
    assertThat(refusal).as("the refusal of %s", text).isNotNull();
    return String.valueOf(refusal.getMessage()).replace("standard input", "in");
  }

  static String refusal(String text) {
    return refusal(text, ReadOptions.AUTO);
  }

  static double[] coordinates(Loaded loaded) {
    return ((Points) loaded.problem().costs()).coordinates();
  }

  static double[] costs(Loaded loaded) {
    return ((Matrix) loaded.problem().costs()).values();
  }

  /** Options as the command line has them. */
  static ReadOptions options(String typed) {
    Map<String, String> values = new HashMap<>();
    Pattern.compile("--([a-z-]+)(?: (?!--)(\\S+))?")
        .matcher(typed)
        .results()
        .forEach(
            option ->
                values.put(option.group(1), option.group(2) == null ? "true" : option.group(2)));
    return ReadOptions.of(values::get);
  }

  static double optimum(Loaded loaded) {
    return loaded.problem().length(ExactSolver.solve(loaded.problem(), Cancellation.NEVER));
  }

  static ReadOptions format(String format) {
    return new ReadOptions(format, null, null);
  }

  static ReadOptions columns(String columns) {
    return new ReadOptions(null, columns, null);
  }

  static ReadOptions metric(String metric) {
    return new ReadOptions(null, null, metric);
  }
}
