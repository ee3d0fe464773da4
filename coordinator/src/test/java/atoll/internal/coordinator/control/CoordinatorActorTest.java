package atoll.internal.coordinator.control;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.tour.Tour;
import atoll.internal.worker.island.Answer;
import atoll.internal.worker.island.Command;
import atoll.internal.worker.island.IslandGroup;
import atoll.internal.worker.stage.Stage;
import atoll.internal.worker.stage.Systems;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The coordinator actor with a probe for its islands, and the island actors with a probe for their
 * coordinator.
 */
@Timeout(120)
class CoordinatorActorTest {
  private static final ActorSystem SYSTEM =
      Systems.start(
          "test",
          ConfigFactory.parseString("pekko.actor.testkit.typed.single-expect-default = 60s"));
  private static final Duration QUIET = Duration.ofMillis(100);
  private static final StopRules ONE_MINUTE =
      new StopRules(Duration.ofMinutes(1), null, null, null);

  private final Rig rig = new Rig();
  private final AtomicLong clock = new AtomicLong();
  private final TestProbe<Command> islands = TestProbe.create(Adapter.toTyped(SYSTEM));
  private final TestProbe<Answer> answers = TestProbe.create(Adapter.toTyped(SYSTEM));
  private final Stage stage = new Stage(SYSTEM);

  private record ProbeSite(String name, int threads, ActorRef<Command> probe) implements Site {
    @Override
    public void send(Command command) {
      probe.tell(command);
    }
  }

  @AfterEach
  void closeStage() {
    stage.close();
  }

  @AfterAll
  static void stop() {
    Systems.stop(SYSTEM);
  }

  /** Starts a coordinator and takes its first commands. */
  private ActorRef<Signal> start(Plan plan) {
    ActorRef<Signal> coordinator =
        Adapter.spawnAnonymous(
            SYSTEM, CoordinatorActor.create(new Coordinator(plan, rig, Saver.NONE, clock::get)));
    coordinator.tell(new Signal.Start(List.of(new ProbeSite("probe", 1, islands.ref()))));
    for (int island = 0; island < plan.setup().islands(); island++) {
      islands.expectMessageClass(Command.Settle.class);
      islands.expectMessageClass(Command.Work.class);
    }
    return coordinator;
  }

  private IslandGroup group(Plan plan) {
    return new IslandGroup(
        stage,
        IslandGroup.pool(1, Executors.defaultThreadFactory()),
        plan.settings().algorithm(),
        plan.setup(),
        false,
        answers.ref()::tell);
  }

  private static Signal done(int island, int generation, long epoch, Report report) {
    return new Signal.Heard(new Answer.Done(island, generation, epoch, report, null, 1));
  }

  private static Report reportOf(Plan plan, int epochs) {
    return Report.of(new PlainLoop(Shuffler.SOUND, plan.setup()).run(epochs), 1).withData(0);
  }

  @Test
  void aStalledIslandIsCrossedWithTheGlobalBest() {
    Plan plan =
        Rig.plan(
            Algorithms.named("ratsp-ga"),
            Settings.DEFAULTS.with("ratsp-ga.cross-wait", 1000),
            2,
            Mode.ASYNC,
            ONE_MINUTE);
    ActorRef<Signal> coordinator = start(plan);
    Tour best = reportOf(plan, 200).best();
    coordinator.tell(done(0, 1, 1, Report.of(best, 10).withStalled(999)));
    assertThat(islands.expectMessageClass(Command.Work.class).order()).isEqualTo(Order.CONTINUE);

    coordinator.tell(done(1, 1, 1, Report.of(reportOf(plan, 1).best(), 2000).withStalled(1001)));
    Command.Work crossing = islands.expectMessageClass(Command.Work.class);
    assertThat(crossing).isEqualTo(new Command.Work(1, 2, new Order.Cross(best), false));

    try (IslandGroup group = group(plan)) {
      group.send(new Command.Settle(1, 1, null, List.of(Order.CONTINUE), null));
      group.send(crossing);
      assertThat(answers.expectMessageClass(Answer.Done.class).report().crossovers()).isEqualTo(1);
    }
  }

  @Test
  void aFailingSearcherIsRestoredFromItsSnapshotAndOrdersAndThenReported() {
    Plan plan = Rig.plan(Shuffler.SOUND, Settings.DEFAULTS, 1, Mode.LOCKSTEP, ONE_MINUTE);
    ActorRef<Signal> coordinator = start(plan);
    Report first = reportOf(plan, 1);
    byte[] snapshot = {1, 2, 3};
    coordinator.tell(new Signal.Heard(new Answer.Done(0, 1, 1, first, snapshot, 1)));
    Order second = islands.expectMessageClass(Command.Work.class).order();
    coordinator.tell(done(0, 1, 2, first));
    Command.Work third = islands.expectMessageClass(Command.Work.class);

    for (int generation = 1; generation <= 2; generation++) {
      coordinator.tell(new Signal.Heard(new Answer.Failed(0, generation, 3, "broken")));
      islands.expectMessage(new Command.Evict(0));
      islands.expectMessage(new Command.Settle(0, generation + 1, snapshot, List.of(second), null));
      islands.expectMessage(third);
    }
    coordinator.tell(new Signal.Heard(new Answer.Failed(0, 3, 3, "broken")));
    islands.expectTerminated(coordinator, Duration.ofMinutes(1));
    assertThat(rig.ending.join().failure()).isEqualTo("island 1 failed 3 times in a row: broken");
    assertThat(rig.ending.join().best().tour()).isEqualTo(first.best());
  }

  @Test
  void staleRepeatedAndMadeUpAnswersChangeNothing() {
    Plan plan = Rig.plan(Shuffler.SOUND, Settings.DEFAULTS, 1, Mode.ASYNC, ONE_MINUTE);
    ActorRef<Signal> coordinator = start(plan);
    coordinator.tell(done(0, 1, 1, reportOf(plan, 1)));
    islands.expectMessageClass(Command.Work.class);

    Report better = reportOf(plan, 50);
    List.of(
            done(0, 1, 1, better),
            done(0, 0, 2, better),
            done(0, 1, 3, better),
            done(1, 1, 2, better),
            done(-1, 1, 2, better),
            new Signal.Heard(new Answer.Failed(0, 1, 1, "old")))
        .forEach(coordinator::tell);
    coordinator.tell(Signal.CANCEL);
    islands.expectMessage(new Command.Halt(0));
    assertThat(rig.improvements).hasSize(1);
    assertThat(rig.warnings).isEmpty();
  }

  @Test
  void atTheDeadlineACancelledEpochsReportCountsAndAStuckOneIsLeft() {
    Plan plan = Rig.plan(Shuffler.SOUND, Settings.DEFAULTS, 2, Mode.LOCKSTEP, ONE_MINUTE);
    Coordinator coordinator = new Coordinator(plan, rig, Saver.NONE, clock::get);
    coordinator.receive(new Signal.Start(List.of(new ProbeSite("probe", 1, islands.ref()))));
    clock.set(Duration.ofMinutes(1).toNanos());
    coordinator.receive(Signal.TICK);
    assertThat(islands.receiveSeveralMessages(6))
        .endsWith(new Command.Halt(0), new Command.Halt(1));

    Report late = reportOf(plan, 3);
    assertThat(coordinator.receive(done(1, 1, 1, late))).isTrue();
    clock.addAndGet(Duration.ofMillis(500).toNanos());
    assertThat(coordinator.receive(Signal.TICK)).isFalse();
    assertThat(rig.ending.join().stop()).isEqualTo(StopReason.TIME);
    assertThat(rig.ending.join().best().tour()).isEqualTo(late.best());
  }

  @Test
  void aWorkerThatJoinsEarlyBringsMoreIslandsAndOneThatJoinsLateStandsBy() {
    Plan plan = Rig.plan(Shuffler.SOUND, Settings.DEFAULTS, 1, Mode.ASYNC, ONE_MINUTE);
    Coordinator coordinator = new Coordinator(plan, rig, Saver.NONE, clock::get);
    coordinator.receive(new Signal.Start(List.of(new ProbeSite("first", 1, islands.ref()))));
    Report found = reportOf(plan, 9);
    coordinator.receive(done(0, 1, 1, found));

    TestProbe<Command> early = TestProbe.create(Adapter.toTyped(SYSTEM));
    joinAndWait(coordinator, new ProbeSite("early", 2, early.ref()), 5);
    assertThat(early.receiveSeveralMessages(4))
        .filteredOn(Command.Settle.class::isInstance)
        .extracting(command -> ((Command.Settle) command).lineup())
        .hasSize(2)
        .allSatisfy(
            lineup -> {
              assertThat(lineup.islands()).isEqualTo(3);
              assertThat(lineup.initial().length()).isEqualTo(found.best().length());
            });
    coordinator.receive(done(0, 1, 2, reportOf(plan, 50)));
    assertThat(rig.improvements).hasSize(1);

    TestProbe<Command> late = TestProbe.create(Adapter.toTyped(SYSTEM));
    joinAndWait(coordinator, new ProbeSite("late", 1, late.ref()), 50);
    late.expectNoMessage(QUIET);
  }

  private void joinAndWait(Coordinator coordinator, Site site, int second) {
    clock.set(Duration.ofSeconds(second).toNanos());
    coordinator.receive(new Signal.Joined(site));
    clock.set(Duration.ofSeconds(second + 2).toNanos());
    coordinator.receive(Signal.TICK);
  }

  @Test
  void anIslandAnswersARepeatedOrderOnceAndContinuesFromASnapshot() {
    Order order = Order.CONTINUE;
    try (IslandGroup group =
        group(Rig.plan(Shuffler.SOUND, Settings.DEFAULTS, 1, Mode.ASYNC, ONE_MINUTE))) {
      group.send(new Command.Settle(0, 1, null, List.of(), null));
      group.send(new Command.Work(0, 1, order, true));
      group.send(new Command.Work(0, 1, order, true));
      byte[] snapshot = answers.expectMessageClass(Answer.Done.class).snapshot();
      group.send(new Command.Work(0, 1, order, true));
      answers.expectNoMessage(QUIET);
      group.send(new Command.Work(0, 2, order, false));
      Report second = answers.expectMessageClass(Answer.Done.class).report();

      group.send(new Command.Settle(0, 2, snapshot, List.of(), null));
      group.send(new Command.Work(0, 2, order, false));
      Answer.Done again = answers.expectMessageClass(Answer.Done.class);
      assertThat(again.generation()).isEqualTo(2);
      assertThat(again.report()).usingRecursiveComparison().isEqualTo(second);
    }
  }
}
