package atoll.internal.coordinator.control;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.worker.island.Answer;
import atoll.internal.worker.island.Command;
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

  private final List<Answer> inFlight = new ArrayList<>();
  private final List<FakeSite> sites = new ArrayList<>();
  private final Rig rig = new Rig();
  private Random random = new Random(0);
  private Plan plan;
  private Supplier<Moment> moment;

  /** Runs each epoch at once and leaves its answer in flight. */
  private final class FakeSite implements Site {
    private final Map<Integer, Searcher> searchers = new HashMap<>();
    private final Map<Integer, Integer> generations = new HashMap<>();
    private final String name = "site " + random.nextLong();
    private final int threads;
    private int replayed;

    FakeSite(int threads) {
      this.threads = threads;
      sites.add(this);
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
    public void send(Command command) {
      assertThat(sites).contains(this);
      int island = command.island();
      if (command instanceof Command.Settle settle) {
        Searcher searcher =
            Shuffler.SOUND.searcher(
                plan.setup(),
                island,
                settle.snapshot() == null ? null : new StateReader(settle.snapshot()));
        settle.replay().forEach(order -> searcher.epoch(order, Cancellation.NEVER));
        replayed += settle.replay().size();
        searchers.put(island, searcher);
        generations.put(island, settle.generation());
      } else if (command instanceof Command.Work work) {
        Report report = searchers.get(island).epoch(work.order(), Cancellation.NEVER);
        StateWriter out = new StateWriter();
        searchers.get(island).save(out);
        inFlight.add(
            new Answer.Done(
                island,
                generations.get(island),
                work.epoch(),
                report,
                work.snapshot() || random.nextInt(6) == 0 ? out.toBytes() : null,
                1));
      } else if (command instanceof Command.Evict) {
        searchers.remove(island);
      }
    }
  }

  private Coordinator start(int... threads) {
    inFlight.clear();
    sites.clear();
    Coordinator coordinator =
        new Coordinator(
            plan,
            rig,
            new Saver() {
              @Override
              public void offer(Supplier<Moment> now, Found best) {
                moment = now;
              }
            },
            () -> 0);
    coordinator.receive(
        new Signal.Start(Arrays.stream(threads).<Site>mapToObj(FakeSite::new).toList()));
    return coordinator;
  }

  private void deliver(Coordinator coordinator) {
    int pick = random.nextInt(inFlight.size());
    coordinator.receive(
        new Signal.Heard(random.nextInt(5) == 0 ? inFlight.get(pick) : inFlight.remove(pick)));
  }

  private Ending weather(Mode mode, int seed) {
    random = new Random(seed);
    plan = Rig.plan(Shuffler.SOUND, Settings.DEFAULTS, 7, mode, STOP);
    Coordinator coordinator = start(1, 2);
    while (!rig.ending.isDone()) {
      int event = random.nextInt(80);
      if (event == 0 || sites.isEmpty()) {
        coordinator.receive(new Signal.Joined(new FakeSite(1 + random.nextInt(4))));
      } else if (event <= 2) {
        coordinator.receive(new Signal.Lost(sites.remove(random.nextInt(sites.size()))));
      } else if (event == 3) {
        plan =
            new Plan(
                plan.settings(),
                plan.setup(),
                plan.lengths(),
                0,
                null,
                moment.get().checkpoint("", null),
                false);
        coordinator = start(2, 1);
      } else {
        deliver(coordinator);
      }
    }
    Ending ending = rig.ending.join();
    assertThat(ending.stop()).as(ending.failure()).isEqualTo(StopReason.EPOCHS);
    assertThat(ending.status().get().islands())
        .extracting(IslandStatus::work)
        .containsOnly(20 * EPOCHS);
    assertThat(rig.improvements).allMatch(found -> found.length() >= ending.best().length());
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
    plan = Rig.plan(Shuffler.SOUND, Settings.DEFAULTS, 2, Mode.LOCKSTEP, STOP);
    Coordinator coordinator = start(2);
    coordinator.receive(new Signal.Joined(new FakeSite(8)));
    while (!rig.ending.isDone()) {
      deliver(coordinator);
    }
    assertThat(rig.ending.join().status().get().nodes())
        .extracting(NodeStatus::islands)
        .containsExactly(2, 0);
  }

  @Test
  void islandsArePlacedByThreadsAndMoveToALatecomerWithoutReplay() {
    plan = Rig.plan(Shuffler.SOUND, Settings.DEFAULTS, 12, Mode.LOCKSTEP, STOP);
    Coordinator coordinator = start(1, 3);
    assertThat(sites).extracting(site -> site.searchers.size()).containsExactly(3, 9);
    for (int i = 0; i < 100; i++) {
      deliver(coordinator);
    }
    coordinator.receive(new Signal.Joined(new FakeSite(2)));
    while (!rig.ending.isDone()) {
      deliver(coordinator);
    }
    assertThat(rig.ending.join().status().get().nodes())
        .extracting(NodeStatus::islands)
        .containsExactly(2, 6, 4);
    assertThat(sites.get(2).replayed).isZero();
  }
}
