package atoll.internal.cli;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.generate.Generators;
import atoll.internal.formats.write.ProblemFormat;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll generate}. */
@Command(name = "generate", description = "Write a generated instance.")
final class GenerateCommand implements Callable<Integer> {
  /** The generators, for the help. */
  static final class GeneratorForms implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Generators.forms().iterator();
    }
  }

  private final Invocation invocation;

  @Parameters(
      paramLabel = "SPEC",
      completionCandidates = GeneratorForms.class,
      description = "${COMPLETION-CANDIDATES}")
  private String spec = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description =
          ".tsp for rounded distances and matrices, .csv for other points, .json for time-dependent costs; - for standard output.")
  private String out = "";

  GenerateCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws IOException {
    Destination destination = new Destination(out);
    destination.plan(new FilePlan());
    Problem problem = Generators.generate(spec);
    ProblemFormat exact = ProblemFormat.exactFor(problem);
    ProblemFormat named = ProblemFormat.of(out);
    ProblemFormat format = named == null && destination.stream() ? exact : named;
    String extension = "." + exact.name().toLowerCase(Locale.ROOT);
    if (format == null || !format.holds(problem)) {
      throw new InputException(
          "--out "
              + out
              + ": only a "
              + extension
              + " file keeps the costs of "
              + spec
              + "; use that extension");
    }
    if (format != exact) {
      invocation
          .console()
          .warning(
              out
                  + " will read back with unrounded distances; a "
                  + extension
                  + " file keeps the rounding of "
                  + spec);
    }
    destination.write(invocation, stream -> format.write(problem, stream));
    invocation
        .console()
        .notice("wrote " + Figures.count(problem.size(), "place") + " to " + destination);
    return 0;
  }
}
