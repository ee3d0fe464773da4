package atoll.api;

import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.coordinator.settings.TopologyFile;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.MigrationSettings;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds short tours.
 *
 * <pre>{@code
 * Tour tour = Solver.builder().time(Duration.ofSeconds(5)).build().solve(problem).tour();
 * }</pre>
 *
 * <p>A solver is immutable settings and nothing else, so any number of threads may use one at once
 * and there is nothing to close. Each search has threads of its own, which end with it.
 */
public final class Solver {
  /**
   * Stopping the threads takes about this long on a busy machine, and comes out of a time limit.
   */
  private static final Duration HANDOVER = Duration.ofMillis(15);

  private final Config config;
  private final @Nullable Algorithm own;
  private final @Nullable MigrationPolicy policy;
  private final Extras extras;

  private Solver(Builder builder) {
    Map<String, String> quoted = new HashMap<>();
    builder.values.forEach((key, value) -> quoted.put(ConfigUtil.quoteString(key), value));
    config =
        InvalidInputException.translating(
            () -> TopologyFile.inlined(ConfigFactory.parseMap(quoted)));
    own = builder.own;
    policy = builder.policy;
    Path file = builder.checkpoint;
    extras =
        new Extras(
            builder.cluster,
            file == null ? null : new Checkpointing(file, builder.every, builder.resume),
            builder.goal(),
            builder.certificate,
            builder.boundListener,
            builder.report,
            builder.history,
            builder.migrations);
    SolverSettings settings = settings();
    if (settings.threads() == 0 && builder.cluster == null) {
      throw new InvalidInputException("threads must be 1 or more, unless there is a cluster");
    }
    if (settings.simulation() != null && builder.cluster != null) {
      throw new InvalidInputException("a simulated search takes no real cluster");
    }
    if (builder.resume && file == null) {
      throw new InvalidInputException("resume needs a checkpoint");
    }
  }

  /** Starts from the defaults: the {@code auto} algorithm on every core, until it converges. */
  public static Builder builder() {
    return new Builder();
  }

  /** Searches to the end, as {@link #start(Problem, Consumer)} and then {@link Search#await}. */
  public Result solve(Problem problem) {
    return start(problem, progress -> {}).await();
  }

  /** Searches to the end from a known tour. The result is never longer than it. */
  public Result improve(Tour initial) {
    return start(initial, progress -> {}).await();
  }

  /**
   * Searches to the end from several known tours of one problem, which it recombines. The result is
   * never longer than any of them.
   *
   * @throws InvalidInputException if there is none, or they are of different problems
   */
  public Result improveAll(Collection<Tour> known) {
    return startFromAll(known, progress -> {}).await();
  }

  /**
   * Starts a search in the background.
   *
   * @param listener hears of each shorter tour, one call at a time, on a thread of the search. It
   *     should return quickly and must not call {@link Search#await}. If it throws, it is not
   *     called again and the result carries a warning.
   * @throws InvalidInputException if the problem has bad numbers or plainly has no tour
   */
  public Search start(Problem problem, Consumer<? super Progress> listener) {
    return start(problem, List.of(), listener);
  }

  /** As {@link #start(Problem, Consumer)}, from a known tour. */
  public Search start(Tour initial, Consumer<? super Progress> listener) {
    return startFromAll(List.of(initial), listener);
  }

  /** As {@link #start(Problem, Consumer)}, from the tours that {@link #improveAll} takes. */
  public Search startFromAll(Collection<Tour> known, Consumer<? super Progress> listener) {
    List<Problem> problems = known.stream().map(Tour::problem).distinct().toList();
    if (problems.size() != 1) {
      throw new InvalidInputException(
          problems.isEmpty()
              ? "there is no tour to start from"
              : "the tours are of different Problem objects; make each with problem.tour(order)");
    }
    return start(problems.get(0), known.stream().map(Tour::order).toList(), listener);
  }

  private Search start(Problem problem, List<int[]> initial, Consumer<? super Progress> listener) {
    long now = System.nanoTime();
    return InvalidInputException.translating(
        () -> {
          extras.check(problem);
          return Search.start(
              problem,
              new RunSpec(
                  problem.model,
                  extras.applyTo(settings()).leavingTime(HANDOVER),
                  initial,
                  extras.checkpointing(),
                  now,
                  extras.goal()),
              extras,
              listener);
        });
  }

  /** Read for each search, so that each draws its own seed when none was given. */
  private SolverSettings settings() {
    return InvalidInputException.translating(
        () -> {
          var algorithms = new ArrayList<>(Algorithms.all());
          if (own != null) {
            algorithms.add(0, new AlgorithmAdapter(own));
          }
          return SettingsReader.read(
              config,
              "",
              algorithms,
              policy == null ? List.of() : List.of(new PolicyAdapter(policy)));
        });
  }

  /**
   * Collects a solver's settings. A search stops at the first stop rule reached (time, epochs,
   * target or stall) or, with none, when it has converged. A builder is not thread-safe.
   */
  public static final class Builder {
    private final Map<String, String> values = new HashMap<>();
    private @Nullable Algorithm own;

    private @Nullable MigrationPolicy policy;
    private @Nullable Cluster cluster;
    private @Nullable Path checkpoint;
    private Duration every = Duration.ZERO;
    private boolean resume;
    private boolean bound;
    private boolean prove;
    private @Nullable Double gap;
    private @Nullable Path certificate;
    private Consumer<? super BoundProgress> boundListener = progress -> {};
    private @Nullable Path report;
    private @Nullable Path history;
    private @Nullable Path migrations;

    private Builder() {}

    /** Chooses an algorithm that {@code atoll algorithms} lists. */
    public Builder algorithm(String name) {
      return set("algorithm", name);
    }

    /** Chooses an algorithm of your own. */
    public Builder algorithm(Algorithm algorithm) {
      set("algorithm", algorithm.name());
      own = algorithm;
      return this;
    }

    /** Chooses a migration policy of your own. */
    public Builder migration(MigrationPolicy chosen) {
      policy = chosen;
      return set(MigrationSettings.POLICY.key(), chosen.name());
    }

    /**
     * Sets the number of searchers. The algorithm chooses otherwise, as a rule one for each thread.
     */
    public Builder islands(int count) {
      return set("islands", Integer.toString(count));
    }

    /**
     * Sets the number of cores for each search. The default is all of them; with a cluster, 0 only
     * coordinates.
     */
    public Builder threads(int count) {
      return set("threads", Integer.toString(count));
    }

    /**
     * Sets the seed. With {@link #islands} and {@link #epochs} it fixes the tour on any machine.
     */
    public Builder seed(long seed) {
      return set("seed", Long.toString(seed));
    }

    /** Stops this long after the search is started. */
    public Builder time(Duration limit) {
      return set("time", seconds(limit));
    }

    /** Stops when every island has done this many epochs, and makes the search reproducible. */
    public Builder epochs(long count) {
      return set("epochs", Long.toString(count));
    }

    /**
     * Stops once the islands together have done this much counted work, and makes the search
     * reproducible.
     */
    public Builder work(long amount) {
      return set("work", Long.toString(amount));
    }

    /** Stops at a tour of this length or less. */
    public Builder target(double length) {
      return set("target", Double.toString(length));
    }

    /** Stops after this long with no shorter tour. */
    public Builder stall(Duration limit) {
      return set("stall", seconds(limit));
    }

    /** Lets the workers of a cluster search too. The solver does not close it. */
    public Builder cluster(Cluster workers) {
      cluster = workers;
      return this;
    }

    /**
     * Saves each search in a file, this often and at its end. The command line can continue it. One
     * search at a time may use a file.
     */
    public Builder checkpoint(Path file, Duration interval) {
      if (interval.isNegative() || interval.isZero()) {
        throw new InvalidInputException("the interval of a checkpoint must be above 0");
      }
      checkpoint = file;
      every = interval;
      return this;
    }

    /**
     * Whether to continue the search in the checkpoint, with its algorithm, settings and seed. The
     * file must then exist.
     */
    public Builder resume(boolean continued) {
      resume = continued;
      return this;
    }

    /**
     * Whether to prove a {@linkplain Result#lowerBound lower bound} too, within the same time
     * limit.
     */
    public Builder bound(boolean wanted) {
      bound = wanted;
      return this;
    }

    /**
     * Whether to go on until the tour is proven optimal, as {@code --prove} does. Of the stop rules
     * only the time limit ends the proof. A problem with times is refused.
     */
    public Builder prove(boolean wanted) {
      prove = wanted;
      return this;
    }

    /** As {@link #prove}, but stops once the tour is proven within so many percent of optimal. */
    public Builder gap(double percent) {
      if (!(percent >= 0 && Double.isFinite(percent))) {
        throw new InvalidInputException("the gap must be a percentage of 0 or more");
      }
      gap = percent;
      return this;
    }

    /**
     * Proves, and writes the proof for {@link Tour#check} and {@code atoll check}. A search that
     * ends before its proof writes none, and its result carries a warning.
     */
    public Builder certificate(Path file) {
      certificate = file;
      return this;
    }

    /**
     * Has a listener hear of each search's lower bound, up to four times a second and at the end.
     * The rules for the listener of {@link Solver#start(Problem, Consumer)} hold for it too.
     */
    public Builder onBound(Consumer<? super BoundProgress> listener) {
      boundListener = listener;
      return this;
    }

    private @Nullable BoundGoal goal() {
      String percent = gap == null ? null : BigDecimal.valueOf(gap).toPlainString();
      return InvalidInputException.translating(
              () -> Optional.ofNullable(BoundGoal.of(bound, prove, percent, certificate != null)))
          .orElse(null);
    }

    /** Writes a page about each search when it ends, as {@code --report} does. */
    public Builder report(Path file) {
      report = file;
      return this;
    }

    /**
     * Writes a CSV row for each island and epoch, as {@code --history} does. One search at a time
     * may use a file.
     */
    public Builder history(Path file) {
      history = file;
      return this;
    }

    /** Writes a CSV row for each tour that comes to an island, as {@code --migrations} does. */
    public Builder migrations(Path file) {
      migrations = file;
      return this;
    }

    /**
     * Sets any setting as the command line's {@code --set} does, such as {@code topology} to {@code
     * ring}.
     */
    public Builder set(String key, String value) {
      if (key.equals("algorithm")) {
        own = null;
      }
      values.put(key, value);
      return this;
    }

    /**
     * Checks the settings and makes the solver.
     *
     * @throws InvalidInputException on an unknown setting or a bad value
     */
    public Solver build() {
      return new Solver(this);
    }

    private static String seconds(Duration duration) {
      return (duration.getSeconds() + duration.getNano() / 1e9) + "s";
    }
  }
}
