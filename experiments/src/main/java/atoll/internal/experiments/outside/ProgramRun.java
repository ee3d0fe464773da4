package atoll.internal.experiments.outside;

import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.experiments.outside.Claims.Claim;
import atoll.internal.formats.TourReader;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.write.Numerals;
import atoll.internal.formats.write.ProblemFormat;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of an outside solver, in a folder of its own, timed from the start of its process. */
public final class ProgramRun {
  private static final long POLL_MILLIS = 20;
  private static final long PATIENCE_MILLIS = 5000;

  /** A program that is stopped may not have saved the tours of its last moments. */
  private static final double SAVING_SECONDS = 1;

  /** A printed length may be rounded by this share. */
  private static final double ROUNDING = 1e-6;

  /**
   * What a run is asked.
   *
   * @param file the problem's file; null to have one written
   * @param target the length at which to stop early, or −∞
   * @param floor no tour is shorter, or −∞
   */
  public record ProgramTask(
      Problem problem,
      @Nullable Path file,
      long seed,
      double limitSeconds,
      double target,
      double floor) {}

  /**
   * How it went.
   *
   * @param moments when each of the lengths came
   * @param stop as {@code runs.csv} has it
   */
  public record ProgramResult(
      double[] moments, double[] lengths, double seconds, String stop, @Nullable String failure) {}

  private final Program program;
  private final ProgramTask task;
  private final Path folder;

  private ProgramRun(Program program, ProgramTask task, Path folder) {
    this.program = program;
    this.task = task;
    this.folder = folder;
  }

  /** Null if it was cancelled. It leaves no process and no file. */
  public static @Nullable ProgramResult of(
      Program program, ProgramTask task, BooleanSupplier cancelled)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("atoll-outside");
    try {
      return new ProgramRun(program, task, folder).run(cancelled);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private @Nullable ProgramResult run(BooleanSupplier cancelled)
      throws IOException, InterruptedException {
    List<String> command = prepare();
    long start = System.nanoTime();
    Claims claims = new Claims(program.lengths(), start);
    double seconds = 0;
    Integer exit = null;
    Thread reader;
    try (ProcessTree tree = new ProcessTree(command, folder)) {
      reader = new Thread(() -> claims.read(tree.root().getInputStream()), "atoll-outside");
      reader.setDaemon(true);
      reader.start();
      while (exit == null
          && seconds < task.limitSeconds
          && claims.best() > task.target
          && !cancelled.getAsBoolean()) {
        exit =
            tree.root().waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)
                ? tree.root().exitValue()
                : null;
        seconds = (System.nanoTime() - start) / 1e9;
      }
      if (exit == null && claims.best() <= task.target && program.tour() != null) {
        tree.root().waitFor(Math.round(1000 * SAVING_SECONDS), TimeUnit.MILLISECONDS);
      }
      tree.stop(PATIENCE_MILLIS);
    }
    reader.join(PATIENCE_MILLIS);
    if (exit != null && exit == 0) {
      claims.endedWell();
    }
    return cancelled.getAsBoolean()
        ? null
        : judge(claims, Math.min(seconds, task.limitSeconds), exit);
  }

  /** Writes the files, and gives the command. */
  private List<String> prepare() throws IOException {
    Path problem = task.file;
    if (problem == null) {
      ProblemFormat format = ProblemFormat.exactFor(task.problem);
      problem = folder.resolve("problem." + format.name().toLowerCase(Locale.ROOT));
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(problem))) {
        format.write(task.problem, out);
      }
    }
    String path = problem.toAbsolutePath().normalize().toString();
    UnaryOperator<String> filled =
        text ->
            text.replace("{seed}", Long.toString(task.seed))
                .replace("{seconds}", Numerals.plain(task.limitSeconds))
                .replace("{problem}", path);
    for (Map.Entry<String, String> file : program.files().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), filled.apply(file.getValue()));
    }
    List<String> command = new ArrayList<>();
    // A C program holds its lines back when it writes to a pipe, which would spoil their times.
    Program.find("stdbuf").ifPresent(stdbuf -> command.addAll(List.of(stdbuf.toString(), "-oL")));
    command.add(
        Program.find(program.command())
            .orElseThrow(() -> new IOException("cannot run " + program.command()))
            .toString());
    program.arguments().stream().map(filled).forEach(command::add);
    return command;
  }

  private ProgramResult judge(Claims heard, double seconds, @Nullable Integer exit) {
    List<Claim> claims = heard.until(task.limitSeconds);
    String last =
        heard.lastLine().isEmpty() ? "" : "; its last line was " + Text.quote(heard.lastLine());
    String failure = null;
    if (exit != null && exit != 0) {
      failure = "it ended with status " + exit + last;
    } else if (claims.isEmpty()) {
      failure =
          "it printed no length "
              + (exit == null ? "within the time limit" : "that the pattern finds")
              + last;
    } else if (heard.best() < task.floor - ROUNDING * Math.abs(task.floor)) {
      failure =
          "it claims the length " + Numerals.plain(heard.best()) + ", which is below the optimum";
    } else if (program.tour() != null) {
      try {
        claims =
            backed(
                claims,
                folder.resolve(program.tour()),
                exit == null ? seconds - SAVING_SECONDS : Double.POSITIVE_INFINITY);
      } catch (InputException e) {
        failure = String.valueOf(e.getMessage()).replace(folder + File.separator, "");
      }
    }
    StopReason stop =
        failure != null
            ? StopReason.FAILED
            : heard.best() <= task.target
                ? StopReason.TARGET
                : exit == null ? StopReason.TIME : StopReason.CONVERGED;
    return new ProgramResult(
        claims.stream().mapToDouble(Claim::seconds).toArray(),
        claims.stream().mapToDouble(Claim::length).toArray(),
        seconds,
        stop.label(),
        failure);
  }

  /** The claims that the tour bears out. Only those after a moment may lack one. */
  private List<Claim> backed(List<Claim> claims, Path tour, double savedUntil) {
    if (!Files.exists(tour)) {
      throw new InputException("it wrote no tour to " + tour);
    }
    double real = task.problem.length(TourReader.read(tour, task.problem));
    List<Claim> backed =
        claims.stream()
            .filter(claim -> real <= claim.length() + ROUNDING * Math.abs(claim.length()))
            .toList();
    if (backed.isEmpty()
        || (backed.size() < claims.size() && claims.get(backed.size()).seconds() < savedUntil)) {
      throw new InputException(
          "it claims the length "
              + Numerals.plain(claims.get(claims.size() - 1).length())
              + ", but its tour "
              + (Double.isFinite(real)
                  ? "measures " + Numerals.plain(real)
                  : "takes a forbidden leg"));
    }
    return backed;
  }
}
