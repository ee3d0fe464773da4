package atoll.internal.coordinator.actor;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.coordinator.state.CheckpointSink;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.tour.Tour;
import atoll.internal.worker.island.EpochPool;
import atoll.internal.worker.island.IslandGroup;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.protocol.SetupChange;
import atoll.internal.worker.runtime.ActorRuntime;
import atoll.internal.worker.runtime.ActorSystems;
import atoll.internal.worker.runtime.Failure;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.ArrayList;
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
      ActorSystems.start(
          "test",
          ConfigFactory.parseString("pekko.actor.testkit.typed.single-expect-default = 60s"));
  private static final Duration QUIET = Duration.ofMillis(100);
  private static final StopRules ONE_MINUTE =
      new StopRules(Duration.ofMinutes(1), null, null, null);

  private final RecordedEvents events = new RecordedEvents();
  private final AtomicLong clock = new AtomicLong();
  private final TestProbe<IslandCommand> islands = TestProbe.create(Adapter.toTyped(SYSTEM));
  private final TestProbe<IslandAnswer> answers = TestProbe.create(Adapter.toTyped(SYSTEM));
  private final ActorRuntime runtime = new ActorRuntime(SYSTEM);

  private record ProbeHost(String name, int threads, ActorRef<IslandCommand> probe)
      implements IslandHost {
    @Override
    public void send(IslandCommand command) {
      probe.tell(command);
    }
  }

  @AfterEach
  void closeRuntime() {
    runtime.close();
  }

  @AfterAll
  static void stop() {
    ActorSystems.stop(SYSTEM);
  }

  /** Starts a coordinator and takes its first commands. */
  private ActorRef<CoordinatorMessage> start(Plan plan) {
    ActorRef<CoordinatorMessage> coordinator =
        Adapter.spawnAnonymous(
            SYSTEM,
            new CoordinatorActor(plan, events, CheckpointSink.NONE, clock::get, nanos -> {})
                .waiting());
    coordinator.tell(
        new CoordinatorMessage.Start(List.of(new ProbeHost("probe", 1, islands.ref()))));
    for (int island = 0; island < plan.setup().islands(); island++) {
      islands.expectMessageClass(IslandCommand.CreateIsland.class);
      islands.expectMessageClass(IslandCommand.RunEpoch.class);
    }
    return coordinator;
  }

  private IslandGroup group(Plan plan) {
    return new IslandGroup(
        runtime,
        EpochPool.of(1, Executors.defaultThreadFactory()),
        plan.settings().algorithm(),
        plan.setup(),
        false,
        answers.ref()::tell);
  }

  private static CoordinatorMessage done(int island, int generation, long epoch, Report report) {
    return new CoordinatorMessage.IslandAnswered(
        new IslandAnswer.EpochDone(island, generation, epoch, report, null, 1));
  }

  private static Report reportOf(Plan plan, int epochs) {
    return Report.of(new PlainLoop(Shuffler.SOUND, plan.setup()).run(epochs), 1).withData(0);
  }

  @Test
  void aStalledIslandIsCrossedWithTheGlobalBest() {
    Plan plan =
        RecordedEvents.plan(
            Algorithms.named("ratsp-ga"),
            Settings.DEFAULTS.with("ratsp-ga.cross-wait", 1000),
            2,
            Mode.ASYNC,
            ONE_MINUTE);
    ActorRef<CoordinatorMessage> coordinator = start(plan);
    Tour best = reportOf(plan, 200).best();
    coordinator.tell(done(0, 1, 1, Report.of(best, 10).withStalled(999)));
    assertThat(islands.expectMessageClass(IslandCommand.RunEpoch.class).order())
        .isEqualTo(Order.CONTINUE);

    coordinator.tell(done(1, 1, 1, Report.of(reportOf(plan, 1).best(), 2000).withStalled(1001)));
    IslandCommand.RunEpoch crossing = islands.expectMessageClass(IslandCommand.RunEpoch.class);
    assertThat(crossing).isEqualTo(new IslandCommand.RunEpoch(1, 2, new Order.Cross(best), false));

    try (IslandGroup group = group(plan)) {
      group.send(new IslandCommand.CreateIsland(1, 1, null, List.of(Order.CONTINUE), null));
      group.send(crossing);
      assertThat(answers.expectMessageClass(IslandAnswer.EpochDone.class).report().crossovers())
          .isEqualTo(1);
    }
  }

  @Test
  void aFailingSearcherIsRestoredFromItsSnapshotAndOrdersAndThenReported() {
    Plan plan =
        RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 1, Mode.LOCKSTEP, ONE_MINUTE);
    ActorRef<CoordinatorMessage> coordinator = start(plan);
    Report first = reportOf(plan, 1);
    byte[] snapshot = {1, 2, 3};
    coordinator.tell(
        new CoordinatorMessage.IslandAnswered(
            new IslandAnswer.EpochDone(0, 1, 1, first, snapshot, 1)));
    Order second = islands.expectMessageClass(IslandCommand.RunEpoch.class).order();
    coordinator.tell(done(0, 1, 2, first));
    IslandCommand.RunEpoch third = islands.expectMessageClass(IslandCommand.RunEpoch.class);

    for (int generation = 1; generation <= 2; generation++) {
      coordinator.tell(
          new CoordinatorMessage.IslandAnswered(
              new IslandAnswer.EpochFailed(0, generation, 3, Failure.of("broken"))));
      islands.expectMessage(new IslandCommand.RemoveIsland(0));
      islands.expectMessage(
          new IslandCommand.CreateIsland(0, generation + 1, snapshot, List.of(second), null));
      islands.expectMessage(third);
    }
    coordinator.tell(
        new CoordinatorMessage.IslandAnswered(
            new IslandAnswer.EpochFailed(0, 3, 3, Failure.of("broken"))));
    islands.expectTerminated(coordinator, Duration.ofMinutes(1));
    assertThat(events.ending.join().failure())
        .isEqualTo("island 1 failed 3 times in a row: broken");
    assertThat(events.ending.join().best().tour()).isEqualTo(first.best());
  }

  @Test
  void staleRepeatedAndMadeUpAnswersChangeNothing() {
    Plan plan = RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 1, Mode.ASYNC, ONE_MINUTE);
    ActorRef<CoordinatorMessage> coordinator = start(plan);
    coordinator.tell(done(0, 1, 1, reportOf(plan, 1)));
    islands.expectMessageClass(IslandCommand.RunEpoch.class);

    Report better = reportOf(plan, 50);
    List.of(
            done(0, 1, 1, better),
            done(0, 0, 2, better),
            done(0, 1, 3, better),
            done(1, 1, 2, better),
            done(-1, 1, 2, better),
            new CoordinatorMessage.IslandAnswered(
                new IslandAnswer.EpochFailed(0, 1, 1, Failure.of("old"))))
        .forEach(coordinator::tell);
    coordinator.tell(CoordinatorMessage.CANCEL);
    islands.expectMessage(new IslandCommand.HaltEpoch(0));
    assertThat(events.improvements).hasSize(1);
    assertThat(events.warnings).isEmpty();
  }

  @Test
  void atTheDeadlineACancelledEpochsReportCountsAndAStuckOneIsLeft() {
    Plan plan =
        RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 2, Mode.LOCKSTEP, ONE_MINUTE);
    SteppedCoordinator coordinator =
        new SteppedCoordinator(plan, events, CheckpointSink.NONE, clock::get);
    coordinator.receive(
        new CoordinatorMessage.Start(List.of(new ProbeHost("probe", 1, islands.ref()))));
    clock.set(Duration.ofMinutes(1).toNanos());
    coordinator.receive(CoordinatorMessage.CHECK_CLOCK);
    assertThat(islands.receiveSeveralMessages(6))
        .endsWith(new IslandCommand.HaltEpoch(0), new IslandCommand.HaltEpoch(1));

    Report late = reportOf(plan, 3);
    assertThat(coordinator.receive(done(1, 1, 1, late))).isTrue();
    clock.addAndGet(Duration.ofMillis(500).toNanos());
    assertThat(coordinator.receive(CoordinatorMessage.CHECK_CLOCK)).isFalse();
    assertThat(events.ending.join().stop()).isEqualTo(StopReason.TIME);
    assertThat(events.ending.join().best().tour()).isEqualTo(late.best());
  }

  @Test
  void itAsksForTheClockOnlyAtEachStatusAtTheLimitAndAtTheEndOfTheGrace() {
    StopRules limit = new StopRules(Duration.ofMillis(630), null, null, null);
    Plan plan = RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 1, Mode.LOCKSTEP, limit);
    SteppedCoordinator coordinator =
        new SteppedCoordinator(plan, events, CheckpointSink.NONE, clock::get);
    coordinator.receive(
        new CoordinatorMessage.Start(List.of(new ProbeHost("probe", 1, islands.ref()))));
    coordinator.receive(done(0, 1, 1, reportOf(plan, 1)));
    List<Long> millis = new ArrayList<>();
    do {
      clock.set(coordinator.alarms.remove());
      millis.add(clock.get() / 1_000_000);
    } while (coordinator.receive(CoordinatorMessage.CHECK_CLOCK));
    assertThat(millis).containsExactly(250L, 500L, 630L, 1030L);
    assertThat(events.ending.join().stop()).isEqualTo(StopReason.TIME);
  }

  @Test
  void aRunThatLostItsHostsJustBeforeItsStartWaitsForAnother() {
    Plan plan =
        RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 1, Mode.LOCKSTEP, ONE_MINUTE);
    SteppedCoordinator coordinator =
        new SteppedCoordinator(plan, events, CheckpointSink.NONE, clock::get);
    assertThat(coordinator.receive(new CoordinatorMessage.Start(List.of(), true))).isTrue();
    coordinator.receive(new CoordinatorMessage.HostJoined(new ProbeHost("next", 1, islands.ref())));
    assertThat(islands.receiveSeveralMessages(2))
        .hasExactlyElementsOfTypes(IslandCommand.CreateIsland.class, IslandCommand.RunEpoch.class);
  }

  @Test
  void aWorkerThatJoinsBringsMoreIslandsAndTheOthersGoOn() {
    Plan plan = RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 1, Mode.ASYNC, ONE_MINUTE);
    SteppedCoordinator coordinator =
        new SteppedCoordinator(plan, events, CheckpointSink.NONE, clock::get);
    coordinator.receive(
        new CoordinatorMessage.Start(List.of(new ProbeHost("first", 1, islands.ref()))));
    Report found = reportOf(plan, 9);
    coordinator.receive(done(0, 1, 1, found));

    TestProbe<IslandCommand> early = TestProbe.create(Adapter.toTyped(SYSTEM));
    joinAndWait(coordinator, new ProbeHost("early", 2, early.ref()), 5);
    assertThat(early.receiveSeveralMessages(4))
        .filteredOn(IslandCommand.CreateIsland.class::isInstance)
        .extracting(command -> ((IslandCommand.CreateIsland) command).setupChange())
        .containsExactly(new SetupChange(3), new SetupChange(3));

    // The first island is still of its first generation, and was never removed.
    coordinator.receive(done(0, 1, 2, reportOf(plan, 50)));
    assertThat(events.improvements).hasSize(2);
    assertThat(islands.receiveSeveralMessages(4))
        .hasExactlyElementsOfTypes(
            IslandCommand.CreateIsland.class,
            IslandCommand.RunEpoch.class,
            IslandCommand.RunEpoch.class,
            IslandCommand.RunEpoch.class);

    TestProbe<IslandCommand> late = TestProbe.create(Adapter.toTyped(SYSTEM));
    joinAndWait(coordinator, new ProbeHost("late", 1, late.ref()), 50);
    assertThat(late.expectMessageClass(IslandCommand.CreateIsland.class).island()).isEqualTo(3);
  }

  private void joinAndWait(SteppedCoordinator coordinator, IslandHost host, int second) {
    clock.set(Duration.ofSeconds(second).toNanos());
    coordinator.receive(new CoordinatorMessage.HostJoined(host));
    clock.set(Duration.ofSeconds(second + 2).toNanos());
    coordinator.receive(CoordinatorMessage.CHECK_CLOCK);
  }

  @Test
  void anIslandAnswersARepeatedOrderOnceAndContinuesFromASnapshot() {
    Order order = Order.CONTINUE;
    try (IslandGroup group =
        group(RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 1, Mode.ASYNC, ONE_MINUTE))) {
      group.send(new IslandCommand.CreateIsland(0, 1, null, List.of(), null));
      group.send(new IslandCommand.RunEpoch(0, 1, order, true));
      group.send(new IslandCommand.RunEpoch(0, 1, order, true));
      byte[] snapshot = answers.expectMessageClass(IslandAnswer.EpochDone.class).snapshot();
      group.send(new IslandCommand.RunEpoch(0, 1, order, true));
      answers.expectNoMessage(QUIET);
      group.send(new IslandCommand.RunEpoch(0, 2, order, false));
      Report second = answers.expectMessageClass(IslandAnswer.EpochDone.class).report();

      group.send(new IslandCommand.CreateIsland(0, 2, snapshot, List.of(), null));
      group.send(new IslandCommand.RunEpoch(0, 2, order, false));
      IslandAnswer.EpochDone again = answers.expectMessageClass(IslandAnswer.EpochDone.class);
      assertThat(again.generation()).isEqualTo(2);
      assertThat(again.report()).usingRecursiveComparison().isEqualTo(second);
    }
  }
}
