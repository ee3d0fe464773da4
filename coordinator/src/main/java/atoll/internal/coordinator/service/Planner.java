package atoll.internal.coordinator.service;

import atoll.internal.coordinator.checkpoint.Checkpoint;
import atoll.internal.coordinator.checkpoint.CheckpointFile;
import atoll.internal.coordinator.checkpoint.CheckpointMigration;
import atoll.internal.coordinator.checkpoint.SavedIsland;
import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.scheduler.WorkerLease;
import atoll.internal.coordinator.settings.AlgorithmFit;
import atoll.internal.coordinator.state.LengthConverter;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.RunClock;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Precision;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.prover.island.ProvingAlgorithm;
import atoll.internal.prover.tree.ProofPlan;
import atoll.internal.worker.island.HeapCheck;
import atoll.internal.worker.runtime.Causes;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns what was asked, and any checkpoint, into a run that can start; or refuses it. */
final class Planner {
  /** Preparing a search of fewer places takes no time worth saving. */
  private static final int MANY_PLACES = 2_000;

  private final ListenerQueue events;
  private final SolverSettings settings;

  /** What the islands run: the search, with its bound if it has one. */
  private final Algorithm algorithm;

  private final @Nullable Checkpoint saved;
  private RunSpec spec;

  /** Reads the checkpoint. */
  Planner(RunSpec spec, ListenerQueue events) {
    this.spec = spec;
    this.events = events;
    Checkpointing checkpointing = spec.checkpointing();
    // An exact answer leaves no checkpoint, and is found again at once.
    boolean resume =
        checkpointing != null
            && checkpointing.resume()
            && (Files.exists(checkpointing.file()) || !exact(spec.settings()));
    saved =
        checkpointing != null && resume
            ? CheckpointFile.read(checkpointing.file(), spec.problem())
            : null;
    settings =
        saved == null
            ? spec.settings()
            : ResumedSettings.of(
                saved,
                spec.settings(),
                warning -> events.tell(listener -> listener.warning(warning)));
    algorithm = withBound();
  }

  /** A checkpoint's proof is carried along even by a run that has no use for it. */
  private Algorithm withBound() {
    BoundGoal goal = spec.goal();
    Algorithm search = settings.algorithm();

    boolean everyday =
        settings.stop().absent()
            && search.exactUpTo(spec.problem(), settings.parameters()) > Algorithm.TRIVIAL;
    ProofPlan proof = everyday ? ProofPlan.everyday(spec.problem()) : ProofPlan.NONE;
    proof = goal == null ? proof : proof.and(goal.plan(spec.problem()));
    return proof.equals(ProofPlan.NONE) && (saved == null || !saved.proving())
        ? search
        : new ProvingAlgorithm(search, proof);
  }

  /** The settings asked for, with a checkpoint's applied. */
  SolverSettings settings() {
    return settings;
  }

  /** Whether the exact method answers in the algorithm's stead. */
  boolean exact() {
    return exact(settings);
  }

  /** Whether a run with no time left can do without a plan, and gains by it. */
  boolean mayEndUnplanned() {
    return spec.problem().size() >= MANY_PLACES
        && spec.problem().fixedEdges().length == 0
        && spec.checkpointing() == null;
  }

  /** Waits for the cores that the run needs, unless the user cancels it. */
  Plan plan(Machines machines, Cancellation byUser, Cancellation cancellation)
      throws InterruptedException {
    Reduction reduction = reduction();
    AlgorithmFit.require(algorithm, reduction.instance());
    Checkpointing checkpointing = spec.checkpointing();
    if (checkpointing != null && saved == null) {
      CheckpointFile.claim(checkpointing.file(), spec.problem()).ifPresent(events::warning);
    } else if (saved != null) {
      events.resumed(
          new RunHistory(
              saved.history().seconds(),
              saved.history().steps(),
              saved.islands().stream().map(SavedIsland::epochs).toList()));
    }
    WorkerLease.Grant grant =
        machines
            .workers()
            .await(
                new WorkerLease.Wait(
                    settings,
                    algorithm.bytesPerIsland(reduction.instance(), settings.parameters()),
                    spec.startNanos(),
                    byUser,
                    events.direct()));
    machines.postpone(grant.queuedNanos());
    spec = machines.spec();
    int islands = grant.islands();
    int[] start = GivenTours.merged(spec.problem(), reduction, spec.givenTours(), cancellation);
    if (spec.givenTours().size() > 1 && !(reduction.instance() instanceof Graph)) {
      events.warning(
          "tours with times cannot be recombined, so only the shortest given one is used");
    }
    Plan plan = plan(reduction, islands, saved == null ? start : saved.initialPlaces(), saved);
    int here =
        settings.simulation() == null
            ? (int) Math.ceil((double) islands * grant.here() / Math.max(1, grant.cores()))
            : islands;
    HeapCheck.require(algorithm, plan.setup(), here);
    HeapCheck.coordinatorWarning(algorithm, plan.setup(), here).ifPresent(events::warning);
    if (saved == null) {
      return plan.joinedBy(spec.givenTours());
    }
    Plan resumed = resumed(plan, reduction, saved);
    // The command that began the run may be the one that resumes it.
    return start == null || Arrays.equals(start, saved.initialPlaces())
        ? resumed
        : resumed.joinedBy(withSaved(saved.bestPlaces(), reduction, cancellation));
  }

  /** The given tours, the checkpoint's best, and all of them merged. */
  private List<int[]> withSaved(int[] best, Reduction reduction, Cancellation cancellation) {
    List<int[]> orders = new ArrayList<>(spec.givenTours());
    if (best.length > 0) {
      orders.add(best);
    }
    orders.add(
        Objects.requireNonNull(GivenTours.merged(spec.problem(), reduction, orders, cancellation)));
    return orders;
  }

  /** The problem in search units: those of the checkpoint, if its tour shows that it has others. */
  private Reduction reduction() {
    Reduction fitted = Reduction.of(spec.problem());
    if (saved == null || fits(fitted, saved)) {
      return fitted;
    }
    Reduction even = Reduction.of(spec.problem(), Precision.EVEN);
    if (!fits(even, saved)) {
      return fitted;
    }
    if (even.instance().scale() < fitted.instance().scale()) {
      events.warning(
          "this checkpoint's search rounds short legs coarsely beside the longest, and goes on so;"
              + " a new run, with its tour as the initial one, will tell them apart");
    }
    return even;
  }

  private static boolean fits(Reduction reduction, Checkpoint checkpoint) {
    try {
      restoreBoard(reduction.instance(), checkpoint);
      return true;
    } catch (RuntimeException otherLengths) {
      return false;
    }
  }

  private static void restoreBoard(Instance instance, Checkpoint checkpoint) {
    new Board(instance, (tour, island, crossed) -> {}, RunClock.NONE)
        .restore(new StateReader(checkpoint.board()));
  }

  private Plan plan(
      Reduction reduction, int islands, int @Nullable [] initialPlaces, @Nullable Checkpoint from) {
    LengthConverter lengths = new LengthConverter(reduction);
    Setup setup =
        new Setup(
            reduction.instance(),
            settings.parameters(),
            settings.seed(),
            islands,
            settings.topology(),
            settings.stop().absent(),
            initialPlaces == null ? null : lengths.tour(initialPlaces));
    return new Plan(
        settings.withIslands(islands).withAlgorithm(algorithm),
        setup,
        lengths,
        spec.startNanos(),
        initialPlaces,
        List.of(),
        from,
        spec.settings().islands() == 0
            && settings.mode() == Mode.ASYNC
            && !settings.stop().counted(),
        spec.goal());
  }

  /**
   * A release whose algorithm cannot read the saved state still keeps the saved tour, and the file.
   */
  private Plan resumed(Plan plan, Reduction reduction, Checkpoint read) {
    Setup setup = plan.setup().withIslands(read.islands().size());
    Checkpoint checkpoint = read;
    try {
      checkpoint = CheckpointMigration.current(read, setup);
      if (algorithm instanceof ProvingAlgorithm both && !checkpoint.proving()) {
        checkpoint = CheckpointMigration.adopted(checkpoint, both, setup);
      }
      restoreBoard(setup.instance(), checkpoint);
      algorithm.strategy(setup, new StateReader(checkpoint.strategy()));
      for (int island = 0; island < setup.islands(); island++) {
        byte[] snapshot = checkpoint.islands().get(island).snapshot();
        if (snapshot != null) {
          algorithm.searcher(setup, island, new StateReader(snapshot)).checkRestored();
        }
      }
    } catch (RuntimeException e) {
      events.warning(
          "cannot restore the saved search ("
              + Causes.of(e)
              + "); starting afresh from its best tour, and keeping it as "
              + CheckpointFile.keepCopy(Objects.requireNonNull(spec.checkpointing()).file()));
      return plan(
          reduction,
          plan.setup().islands(),
          checkpoint.bestPlaces().length == 0 ? plan.initialPlaces() : checkpoint.bestPlaces(),
          null);
    }
    events.notice(
        String.format(
            Locale.ROOT,
            "resuming after %,.1f s and %,d epochs, with the checkpoint's algorithm, settings and seed",
            checkpoint.seconds(),
            checkpoint.islands().stream().mapToLong(SavedIsland::epochs).max().orElse(0)));
    if (setup.islands() != plan.setup().islands()) {
      events.notice(
          "going on with "
              + plan.setup().islands()
              + " in place of "
              + setup.islands()
              + " islands");
    }

    return plan(reduction, plan.setup().islands(), plan.initialPlaces(), checkpoint);
  }

  private boolean exact(SolverSettings given) {
    return spec.problem().size() <= given.algorithm().exactUpTo(spec.problem(), given.parameters());
  }
}
