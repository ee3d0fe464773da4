package atoll.internal.pages;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.history.IslandCurves;
import atoll.internal.coordinator.history.IslandFlows;
import atoll.internal.coordinator.run.EpochRow;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.coordinator.run.RunReport;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.check.NoTourException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Follows a run for {@code --report} and {@code --watch}, in bounded memory. Listening only counts:
 * tours are converted and places laid out when a page asks for them, on the asking thread.
 */
public final class RunView implements RunReport {
  /** The service that the Java API finds. */
  public static final class ReportService implements RunReport.Maker {
    @Override
    public RunReport of(RunSpec spec) {
      return RunView.of(spec);
    }

    @Override
    public RunReport of(NoTourException refusal) {
      return RunView.of(refusal);
    }
  }

  static final int RECENT_MESSAGES = 50;

  /** A route of up to so many places gets the length of each leg. */
  private static final int MOST_MEASURED = 300;

  /** What the page starts from. A live one has a name, by which it asks for news. */
  record FirstView(@Nullable String page, Drawing drawing, Update update) {}

  /**
   * The state, with the order of places unless the page has it or there is none yet.
   *
   * @param totals the length on reaching each stop, for a small route with no day
   */
  record Update(
      PageState state,
      int @Nullable [] tour,
      @Nullable DayChart day,
      @Nullable List<Double> totals) {}

  private final Problem problem;

  private final Improvements improvements = new Improvements();
  private final Deque<PageState.Message> messages = new ArrayDeque<>();
  private final Timeline timeline = new Timeline();
  private final IslandCurves curves = new IslandCurves();
  private final IslandFlows flows = new IslandFlows();
  private Map<String, String> settings = Map.of();
  private RunStatus status = new RunStatus(0, Double.NaN, List.of(), List.of());
  private DoubleSupplier clock;
  private double seconds;
  private double earlierSeconds;
  private double earlierBest = Double.POSITIVE_INFINITY;
  private boolean searched = true;
  private double best = Double.NaN;
  private long tourVersion;
  private @Nullable Supplier<int[]> tour;
  private @Nullable Double lowerBound;
  private int openSubproblems;
  private final BoundCurve bounds = new BoundCurve();
  private @Nullable String stop;
  private @Nullable String refusal;

  /** A view whose time is only that of the events. */
  public RunView(Problem problem) {
    this(problem, () -> 0);
  }

  private RunView(Problem problem, DoubleSupplier clock) {
    this.problem = problem;
    this.clock = clock;
  }

  /** A real run's time also passes with no event, as while it waits for workers. */
  public static RunView of(RunSpec spec) {
    long start = spec.startNanos();
    return spec.settings().simulation() == null
        ? new RunView(spec.problem(), () -> (System.nanoTime() - start) / 1e9)
        : new RunView(spec.problem());
  }

  /** The finished view of a problem that was refused before any run. */
  public static RunView of(NoTourException refusal) {
    RunView view = new RunView(refusal.problem());
    view.fail(String.valueOf(refusal.getMessage()));
    if (refusal.late()) {
      view.tour = () -> LeastLate.of(refusal.problem());
    }
    return view;
  }

  @Override
  public synchronized void started(SolverSettings applied) {
    settings = shown(applied);
    timeline.widen(applied.islands());
    timeline.begin(now());
  }

  @Override
  public synchronized void queued() {
    clock = () -> 0;
  }

  @Override
  public synchronized void admitted(long startNanos) {
    clock = () -> (System.nanoTime() - startNanos) / 1e9;
  }

  @Override
  public synchronized void resumed(RunHistory history) {
    earlierSeconds = history.seconds();
    timeline.resume();
    history.steps().forEach(improvements::add);
    history.steps().forEach(step -> earlierBest = step.length());
  }

  @Override
  public synchronized void improved(Improvement improvement) {
    if (improvement.length() < earlierBest || Double.isInfinite(earlierBest)) {
      improvements.add(RunHistory.Milestone.of(improvement, earlierSeconds));
    }
    timeline.add(improvement);
    seconds = Math.max(seconds, improvement.seconds());
    best = improvement.length();
    tour = improvement.places();
    tourVersion++;
  }

  @Override
  public synchronized void status(RunStatus now) {
    status = now;
    seconds = Math.max(seconds, now.seconds());
    timeline.add(now);
  }

  @Override
  public synchronized void boundRaised(double bound, double length, int open) {
    lowerBound = bound;
    openSubproblems = open;
    bounds.add(earlierSeconds + now(), bound);
  }

  @Override
  public synchronized void epoch(EpochRow row) {
    curves.add(row);
    row.moves().forEach(move -> flows.add(row.island(), move));
  }

  @Override
  public void notice(String message) {
    remember(message, false);
  }

  @Override
  public void warning(String message) {
    remember(message, true);
  }

  @Override
  public synchronized void finish(RunResult result) {
    status(result.status());
    lowerBound = result.lowerBound();
    searched = result.searched();
    settings = shown(result.settings());
    best = result.length();
    tour = result::places;
    tourVersion++;
    stop = result.stop().label();
    if (result.failure() != null) {
      warning(result.failure());
    }
    try {
      result.requireAnswer(problem);
    } catch (InputException e) {
      refusal = e.getMessage();
      // That an order which nobody searched for is late would say nothing.
      tour = searched ? tour : null;
    }
  }

  /** Ends a run that broke off with no result. After {@link #finish}, it does nothing. */
  public synchronized void fail(String cause) {
    if (stop == null) {
      seconds = now();
      stop = StopReason.FAILED.label();
      refusal = cause;
    }
  }

  @Override
  public void writeReport(Path file) throws IOException {
    byte[] page = page(null, update(0));
    AtomicFile.write(file, out -> out.write(page));
  }

  /**
   * Shows the run live on a loopback port; 0 picks a free one.
   *
   * @throws atoll.internal.engine.support.InputException if the port cannot be used
   */
  public WatchServer serve(int port) {
    return WatchServer.start(this, port);
  }

  byte[] page(@Nullable String name, Update update) {
    return Page.RUN.render(new FirstView(name, Drawing.of(problem), update));
  }

  /** The state, with the tour if it is newer than {@code knownVersion} or the run has ended. */
  Update update(long knownVersion) {
    PageState state;
    Supplier<int[]> order;
    synchronized (this) {
      state = state();
      order = tourVersion > knownVersion || stop != null ? tour : null;
    }
    if (order == null) {
      return new Update(state, null, null, null);
    }
    int[] places = order.get();
    DayChart day = DayChart.of(problem, places);
    boolean measured = day == null && places.length <= MOST_MEASURED;
    return new Update(
        state,
        places,
        day,
        measured ? Arrays.stream(problem.runningTotals(places)).boxed().toList() : null);
  }

  synchronized boolean ended() {
    return stop != null;
  }

  synchronized PageState state() {
    return new PageState(
        now(),
        earlierSeconds,
        best,
        lowerBound,
        openSubproblems,
        bounds.points(),
        stop,
        refusal,
        tourVersion,
        settings,
        status.islands(),
        status.nodes(),
        status.health(),
        searched,
        improvements.snapshot(),
        timeline.snapshot(),
        curves.points(),
        flows.square(),
        List.copyOf(messages));
  }

  private double now() {
    return stop == null ? Math.max(seconds, clock.getAsDouble()) : seconds;
  }

  private synchronized void remember(String text, boolean warning) {
    messages.addLast(new PageState.Message(now(), text, warning));
    if (messages.size() > RECENT_MESSAGES) {
      // The first warnings are of the input, and outlast whatever comes after them.
      messages.remove(
          messages.stream()
              .dropWhile(PageState.Message::warning)
              .findFirst()
              .orElseGet(() -> List.copyOf(messages).get(RECENT_MESSAGES / 2)));
    }
  }

  private static Map<String, String> shown(SolverSettings settings) {
    Map<String, String> shown = new LinkedHashMap<>();
    if (settings.simulation() != null) {
      shown.putAll(settings.simulation().spelled());
    }
    shown.put("algorithm", settings.algorithm().name());
    shown.put("seed", Long.toString(settings.seed()));
    shown.put("mode", settings.mode().name().toLowerCase(Locale.ROOT));
    shown.put("topology", settings.topology().label());
    shown.putAll(settings.parameters().values());
    return shown;
  }
}
