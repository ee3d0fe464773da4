package atoll.internal.engine.format;

import atoll.internal.engine.format.text.Inputs;
import atoll.internal.engine.format.text.Reading;
import atoll.internal.engine.format.text.Text;
import atoll.internal.engine.format.tsplib.TsplibReader;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import java.io.InputStream;
import java.nio.file.Path;

/** Loads the problem that a user names. Every failure is an {@code InputException}. */
public final class ProblemSource {
  private ProblemSource() {}

  /** Loads a file, {@code -} for {@code stdin}, or a generator's specification. */
  public static Loaded load(String source, ReadOptions options, InputStream stdin) {
    return source.equals("-")
        ? parse(Inputs.read("standard input", stdin), options)
        : read(Path.of(source), options);
  }

  public static Loaded read(Path file, ReadOptions options) {
    return parse(Inputs.read(file), options);
  }

  private static Loaded parse(Text text, ReadOptions options) {
    Reading reading = new Reading(text, text.origin(), options.columns(), null);
    Problem problem = TsplibReader.read(reading);
    if (problem.costs() instanceof Points points) {
      Rounding.warnIfCoarse(points, reading);
    }
    return new Loaded(problem, reading.how(), reading.warnings());
  }
}
