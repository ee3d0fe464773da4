package atoll.internal.pages;

import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.coordinator.run.RunReport;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    public RunReport of(Problem problem) {
      return new RunView(problem);
    }
  }

  static final int RECENT_MESSAGES = 50;

  /** What the page starts from. */
  record FirstView(boolean live, Drawing drawing, Update update) {}

  /** The state, with the order of places unless the page has it or there is none yet. */
  record Update(PageState state, int @Nullable [] tour, @Nullable DayChart day) {}

  private final Problem problem;
  private final Improvements improvements = new Improvements();
  private final Deque<PageState.Message> messages = new ArrayDeque<>();
  private final Timeline timeline = new Timeline();
  private Map<String, String> settings = Map.of();
  private RunStatus status = new RunStatus(0, Double.NaN, List.of(), List.of());
  private double seconds;
  private double earlierSeconds;
  private double earlierBest = Double.POSITIVE_INFINITY;
  private boolean searched = true;
  private double best = Double.NaN;
  private long tourVersion;
  private @Nullable Supplier<int[]> tour;
  private @Nullable Double lowerBound;
  private @Nullable String stop;

  public RunView(Problem problem) {
    this.problem = problem;
  }

  @Override
  public synchronized void started(SolverSettings applied) {
    settings = shown(applied);
    timeline.widen(applied.islands());
  }

  @Override
  public synchronized void resumed(RunHistory history) {
    earlierSeconds = history.seconds();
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
  public void notice(String message) {
    remember(message, false);
  }

  @Override
  public void warning(String message) {
    remember(message, true);
  }

  @Override
  public synchronized void finish(RunResult result, @Nullable Double lowerBound) {
    status(result.status());
    if (result.failure() != null) {
      warning(result.failure());
    }
    this.lowerBound = lowerBound;
    searched = result.searched();
    settings = shown(result.settings());
    best = result.length();
    tour = result::places;
    tourVersion++;
    stop = result.stop().label();
  }

  @Override
  public void writeReport(Path file) throws IOException {
    byte[] page = page(false);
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

  byte[] page(boolean live) {
    return Page.RUN.render(new FirstView(live, Drawing.of(problem), update(0)));
  }

  /** The state, with the tour if it is newer than {@code knownVersion} or the run has ended. */
  Update update(long knownVersion) {
    PageState state;
    Supplier<int[]> order;
    synchronized (this) {
      state = state();
      order = tourVersion > knownVersion || stop != null ? tour : null;
    }
    int[] places = order == null ? null : order.get();
    return new Update(state, places, places == null ? null : DayChart.of(problem, places));
  }

  synchronized PageState state() {
    return new PageState(
        seconds,
        earlierSeconds,
        best,
        lowerBound,
        stop,
        tourVersion,
        settings,
        status.islands(),
        status.nodes(),
        status.health(),
        searched,
        improvements.snapshot(),
        timeline.snapshot(),
        List.copyOf(messages));
  }

  private synchronized void remember(String text, boolean warning) {
    messages.addLast(new PageState.Message(seconds, text, warning));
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
