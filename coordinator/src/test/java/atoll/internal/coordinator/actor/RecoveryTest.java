package atoll.internal.coordinator.actor;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.coordinator.state.CheckpointDraft;
import atoll.internal.coordinator.state.CheckpointSink;
import atoll.internal.coordinator.state.Ending;
import atoll.internal.coordinator.state.FoundTour;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.runtime.Failure;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded schedules of joins, losses, delays, repeats and resumes, played on one thread. */
class RecoveryTest {
  private static final long EPOCHS = 40;
  private static final StopRules STOP = new StopRules(null, EPOCHS, null, null);

  private final List<IslandAnswer> inFlight = new ArrayList<>();
  private final List<FakeHost> hosts = new ArrayList<>();
  private final RecordedEvents events = new RecordedEvents();
  private Random random = new Random(0);
  private Plan plan;
  private Supplier<CheckpointDraft> draft;
  private CheckpointDraft kept;

  /** Runs each epoch at once and leaves its answer in flight. */
  private final class FakeHost implements IslandHost {
    private final Map<Integer, Searcher> searchers = new HashMap<>();
    private final Map<Integer, Integer> generations = new HashMap<>();
    private String name = "site " + random.nextLong();
    private final int threads;
    private int replayed;
    private boolean failing;
    private String setAsideFor;

    FakeHost(int threads) {
      this.threads = threads;
      hosts.add(this);
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public int threads() {
      return threads;
    }

    @Override
    public void setAside(String cause) {
      setAsideFor = cause;
    }

    @Override
    public long bytesSent() {
      return 10;
    }

    @Override
    public void send(IslandCommand command) {
      assertThat(hosts).contains(this);
      int island = command.island();
      if (command instanceof IslandCommand.CreateIsland create) {
        Searcher searcher =
            Shuffler.SOUND.searcher(
                plan.setup(),
                island,
                create.snapshot() == null ? null : new StateReader(create.snapshot()));
        create.replay().forEach(order -> searcher.epoch(order, Cancellation.NEVER));
        replayed += create.replay().size();
        searchers.put(island, searcher);
        generations.put(island, create.generation());
      } else if (command instanceof IslandCommand.RunEpoch work && failing) {
        inFlight.add(
            new IslandAnswer.EpochFailed(
                island, generations.get(island), work.epoch(), Failure.of("out of memory")));
      } else if (command instanceof IslandCommand.RunEpoch work) {
        Report report = searchers.get(island).epoch(work.order(), Cancellation.NEVER);
        StateWriter out = new StateWriter();
        searchers.get(island).save(out);
        inFlight.add(
            new IslandAnswer.EpochDone(
                island,
                generations.get(island),
                work.epoch(),
                report,
                work.snapshot() || random.nextInt(6) == 0 ? out.toBytes() : null,
                1));
      } else if (command instanceof IslandCommand.RemoveIsland) {
        searchers.remove(island);
      }
    }
  }

  private SteppedCoordinator start(int... threads) {
    inFlight.clear();
    hosts.clear();
    SteppedCoordinator coordinator =
        new SteppedCoordinator(
            plan,
            events,
            new CheckpointSink() {
              @Override
              public void offer(Supplier<CheckpointDraft> now, FoundTour best) {
                draft = now;
              }

              @Override
              public void keepLast(Supplier<CheckpointDraft> now) {
                kept = now.get();
              }
            },
            () -> 0);
    coordinator.receive(
        new CoordinatorMessage.Start(
            Arrays.stream(threads).<IslandHost>mapToObj(FakeHost::new).toList()));
    return coordinator;
  }

  private void deliver(SteppedCoordinator coordinator) {
    int pick = random.nextInt(inFlight.size());
    coordinator.receive(
        new CoordinatorMessage.IslandAnswered(
            random.nextInt(5) == 0 ? inFlight.get(pick) : inFlight.remove(pick)));
  }

  private Ending weather(Mode mode, int seed) {
    random = new Random(seed);
    plan = RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 7, mode, STOP);
    SteppedCoordinator coordinator = start(1, 2);
    while (!events.ending.isDone()) {
      int event = random.nextInt(80);
      if (event == 0 || hosts.isEmpty()) {
        coordinator.receive(new CoordinatorMessage.HostJoined(new FakeHost(1 + random.nextInt(4))));
      } else if (event <= 2) {
        coordinator.receive(
            new CoordinatorMessage.HostLost(hosts.remove(random.nextInt(hosts.size()))));
      } else if (event == 3) {
        plan =
            new Plan(
                plan.settings(),
                plan.setup(),
                plan.lengths(),
                0,
                null,
                List.of(),
                draft.get().checkpoint("", null),
                false,
                null);
        coordinator = start(2, 1);
      } else {
        deliver(coordinator);
      }
    }
    Ending ending = events.ending.join();
    assertThat(ending.stop()).as(ending.failure()).isEqualTo(StopReason.EPOCHS);
    assertThat(ending.status().get().islands())
        .extracting(IslandStatus::work)
        .containsOnly(20 * EPOCHS);
    assertThat(events.improvements).allMatch(found -> found.length() >= ending.best().length());
    return ending;
  }

  static IntStream seeds() {
    return IntStream.range(0, 25);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void lockstepGivesThePlainLoopsTourWhateverHappens(int seed) {
    assertThat(weather(Mode.LOCKSTEP, seed).best().tour())
        .isEqualTo(new PlainLoop(Shuffler.SOUND, plan.setup()).run(EPOCHS));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void asyncDoesEveryEpochOnceWhateverHappens(int seed) {
    assertThat(weather(Mode.ASYNC, seed).status().get().islands())
        .extracting(IslandStatus::epochs)
        .containsOnly(EPOCHS);
  }

  @Test
  void anIslandWithAThreadToItselfStaysWhereItIs() {
    plan = RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 2, Mode.LOCKSTEP, STOP);
    SteppedCoordinator coordinator = start(2);
    coordinator.receive(new CoordinatorMessage.HostJoined(new FakeHost(8)));
    while (!events.ending.isDone()) {
      deliver(coordinator);
    }
    assertThat(events.ending.join().status().get().nodes())
        .extracting(NodeStatus::islands)
        .containsExactly(2, 0);
  }

  @Test
  void islandsArePlacedByThreadsAndMoveToALatecomerWithoutReplay() {
    plan = RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 12, Mode.LOCKSTEP, STOP);
    SteppedCoordinator coordinator = start(1, 3);
    assertThat(hosts).extracting(host -> host.searchers.size()).containsExactly(3, 9);
    for (int i = 0; i < 100; i++) {
      deliver(coordinator);
    }
    coordinator.receive(new CoordinatorMessage.HostJoined(new FakeHost(2)));
    while (!events.ending.isDone()) {
      deliver(coordinator);
    }
    assertThat(events.ending.join().status().get().nodes())
        .extracting(NodeStatus::islands)
        .containsExactly(2, 6, 4);
    assertThat(hosts.get(2).replayed).isZero();
  }

  @Test
  void workersOnWhichIslandsKeepFailingAreSetAsideAndTheTourIsTheSame() {
    plan = RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 9, Mode.LOCKSTEP, STOP);
    SteppedCoordinator coordinator = start(1, 4, 4);
    hosts.get(1).failing = true;
    hosts.get(2).failing = true;
    while (!events.ending.isDone()) {
      deliver(coordinator);
    }
    Ending ending = events.ending.join();
    assertThat(ending.best().tour())
        .isEqualTo(new PlainLoop(Shuffler.SOUND, plan.setup()).run(EPOCHS));
    assertThat(hosts.subList(1, 3)).allMatch(host -> host.setAsideFor.contains("out of memory"));
    assertThat(ending.status().get().health().setAside()).isEqualTo(2);
  }

  @Test
  void anAbortKeepsTheStateForALastCheckpoint() {
    plan = RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 1, Mode.LOCKSTEP, STOP);
    SteppedCoordinator coordinator = start(1);
    while (events.improvements.size() < 3) {
      deliver(coordinator);
    }

    Ending unreached = coordinator.behind.lastKnown("the actor is dead");
    coordinator.receive(new CoordinatorMessage.Abort("the actors stopped"));

    Ending ending = events.ending.join();
    assertThat(ending.failure()).isEqualTo("the actors stopped");
    assertThat(unreached.best()).isSameAs(ending.best());
    assertThat(unreached.status().get().islands().get(0).epochs()).isPositive();
    assertThat(kept.checkpoint("", ending.best()).islands().get(0).epochs())
        .isEqualTo(ending.status().get().islands().get(0).epochs())
        .isGreaterThan(2);
  }

  @Test
  void departedWorkersAreLetGoAndEachNameHasOneRow() {
    plan = RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 1, Mode.LOCKSTEP, STOP);
    SteppedCoordinator coordinator = start(1);
    WeakReference<FakeHost> gone = null;
    for (int join = 0; join < 200; join++) {
      FakeHost host = new FakeHost(1);
      host.name = join % 2 == 0 ? "fixed" : host.name;
      coordinator.receive(new CoordinatorMessage.HostJoined(host));
      coordinator.receive(new CoordinatorMessage.HostLost(hosts.remove(1)));
      gone = new WeakReference<>(host);
    }
    System.gc();
    assertThat(gone.get()).isNull();
    while (!events.ending.isDone()) {
      deliver(coordinator);
    }
    RunStatus status = events.ending.join().status().get();
    assertThat(status.nodes())
        .extracting(NodeStatus::node)
        .contains("fixed")
        .doesNotHaveDuplicates()
        .hasSizeLessThan(40);
    assertThat(status.nodes().stream().mapToLong(NodeStatus::bytesSent).sum()).isEqualTo(2010);
    assertThat(status.health().losses()).isEqualTo(200);
  }
}
