package atoll.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What a search shows and writes. */
final class OutputOptions {
  /** Lets {@code --watch} stand before the problem: only digits are its port. */
  static final class OptionalPort implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's own type
    public boolean preprocess(
        Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      boolean attached = "=".equals(info.get("separator"));
      if (!attached && (rest.isEmpty() || !rest.peek().matches("[0-9]+"))) {
        rest.push("0");
      }
      return false;
    }
  }

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the tour, in the format of the extension: tour (TSPLIB), csv, json, geojson or svg. May repeat; - is standard output.")
  List<String> files = new ArrayList<>();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Write a CSV row for each improvement, as it happens.")
  @Nullable Path trace;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a self-contained page about the run.")
  @Nullable Path report;

  @Option(
      names = "--watch",
      arity = "0..1",
      paramLabel = "PORT",
      preprocessor = OptionalPort.class,
      description = "Serve a live page and /metrics on loopback. Default: a free port.")
  @Nullable Integer watch;

  @Option(
      names = "--metrics",
      paramLabel = "HOST:PORT",
      description = "Serve /metrics alone at this address, to whoever can reach it.")
  @Nullable String metrics;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only the result, warnings and errors.")
  boolean quiet;
}
