package atoll.internal.coordinator.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.actor.RecordedEvents;
import atoll.internal.coordinator.actor.Shuffler;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.NodeUse;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.protocol.NodeMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scheduler, with fake workers and a list for each run's coordinator. */
@Timeout(60)
class RunSchedulerTest {
  private static final long HEAP = 1 << 20;

  private final Map<Integer, List<CoordinatorMessage>> told = new HashMap<>();
  private RunScheduler scheduler = new RunScheduler(Sharing.sideBySide(0), 0, null);

  private static Plan plan(int islands) {
    return RecordedEvents.plan(
        Shuffler.SOUND, Settings.DEFAULTS, islands, Mode.ASYNC, StopRules.NONE);
  }

  private static SolverSettings settings(int islands, int threads) {
    return plan(1).settings().withIslands(islands).withThreads(threads);
  }

  private FakeWorker join(String name, int threads) {
    return join(name, threads, HEAP);
  }

  private FakeWorker join(String name, int threads, long heap) {
    FakeWorker worker = new FakeWorker(name, threads, heap);
    scheduler.joined(worker);
    return worker;
  }

  private void ask(int run, int islands) {
    scheduler.enqueue(run, settings(islands, 0), 1);
  }

  private int cores(int run) throws InterruptedException {
    WorkerLease.Grant grant = scheduler.await(run, Duration.ZERO).grant();
    return grant == null ? 0 : grant.cores();
  }

  private List<IslandHost> begin(int run, int islands) {
    List<CoordinatorMessage> messages = new ArrayList<>();
    told.put(run, messages);
    scheduler.begin(
        new RunHosts.RunOpening(
            run, plan(islands), List.of(new byte[1000]), new Home(), messages::add));
    return ((CoordinatorMessage.Start) messages.remove(0)).hosts();
  }

  private List<Integer> busy() {
    return scheduler.nodes().stream().map(NodeUse::busy).toList();
  }

  private static final class Home implements ResizableHost {
    private int threads;

    @Override
    public void resize(int count) {
      threads = count;
    }

    @Override
    public String name() {
      return "local";
    }

    @Override
    public int threads() {
      return threads;
    }

    @Override
    public boolean remote() {
      return false;
    }

    @Override
    public void send(IslandCommand command) {}
  }

  @Test
  void runsShareAWorkerCoreByCoreAndNoneOvertakesTheFirstInTheQueue() throws InterruptedException {
    FakeWorker worker = join("a", 4);
    ask(1, 1);
    ask(2, 2);
    ask(3, 2);
    ask(4, 1);
    assertThat(List.of(cores(1), cores(2), cores(3), cores(4))).containsExactly(1, 2, 0, 0);
    begin(1, 1);
    begin(2, 2);
    assertThat(worker.sent)
        .extracting(open -> ((NodeMessage.OpenRun) open).threads())
        .containsExactly(1, 2);

    scheduler.release(2);
    assertThat(worker.sent).endsWith(new NodeMessage.CloseRun(2));
    assertThat(List.of(cores(3), cores(4))).containsExactly(2, 1);
  }

  @Test
  void inTurnARunTakesEveryWorkerAndItsIslandsAreSharedByThreads() throws InterruptedException {
    scheduler = new RunScheduler(Sharing.IN_TURN, 2, null);
    FakeWorker worker = join("a", 2);
    ask(1, 6);
    ask(2, 1);
    assertThat(scheduler.await(1, Duration.ZERO)).isEqualTo(new RunScheduler.Standing(null, 1, 2));
    join("b", 3);
    assertThat(begin(1, 6)).extracting(IslandHost::name).containsExactlyInAnyOrder("a", "b");
    assertThat(((NodeMessage.OpenRun) worker.sent.get(0)).runSetup().share()).isEqualTo(3);
    assertThat(cores(2)).isZero();

    scheduler.release(1);
    assertThat(cores(2)).isEqualTo(5);
  }

  @Test
  void aQueueWaitsForItsWorkersOnlyOnce() throws InterruptedException {
    scheduler = new RunScheduler(Sharing.standing(0), 2, null);
    FakeWorker lost = join("a", 1);
    ask(1, 1);
    assertThat(cores(1)).isZero();
    join("b", 2);
    scheduler.left(lost);
    ask(2, 1);

    assertThat(List.of(cores(1), cores(2))).containsExactly(1, 1);
  }

  @Test
  void aRunThatLeftTheQueueGetsNoWorkerAndClosesNone() {
    FakeWorker worker = join("a", 1);
    ask(1, 1);
    begin(1, 1);
    ask(2, 1);
    scheduler.release(2);

    assertThat(begin(2, 1)).isEmpty();
    scheduler.release(2);
    assertThat(worker.sent).hasExactlyElementsOfTypes(NodeMessage.OpenRun.class);
  }

  @Test
  void aRunWhoseWorkerGoesBetweenItsGrantAndItsStartGetsTheNextFreeCore() {
    FakeWorker lost = join("a", 1);
    FakeWorker other = join("b", 1);
    ask(1, 1);
    ask(2, 1);
    scheduler.left(lost);
    List<CoordinatorMessage> heard = new ArrayList<>();
    scheduler.begin(
        new RunHosts.RunOpening(1, plan(1), List.of(new byte[1]), new Home(), heard::add));
    assertThat(heard).containsExactly(new CoordinatorMessage.Start(List.of(), true));
    scheduler.release(2);
    scheduler.ready(other, 1);
    assertThat(heard).last().isInstanceOf(CoordinatorMessage.HostJoined.class);
  }

  @Test
  void aLossConcernsOnlyTheRunsOnThatWorkerWhichThenComeBeforeTheQueue()
      throws InterruptedException {
    FakeWorker lost = join("a", 1);
    FakeWorker other = join("b", 1);
    ask(1, 1);
    ask(2, 1);
    ask(3, 1);
    IslandHost host = begin(1, 1).get(0);
    begin(2, 1);
    scheduler.left(lost);
    assertThat(told.get(1)).containsExactly(new CoordinatorMessage.HostLost(host));
    assertThat(told.get(2)).isEmpty();

    scheduler.release(2);
    assertThat(cores(3)).isZero();
    scheduler.ready(other, 2);
    assertThat(told.get(1)).hasSize(1);
    scheduler.ready(other, 1);
    assertThat(((CoordinatorMessage.HostJoined) told.get(1).get(1)).host().name()).isEqualTo("b");
  }

  @Test
  void lostCoresAreMadeUpOnAWorkerThatTheRunIsOnAndInThisProcess() {
    scheduler = new RunScheduler(Sharing.sideBySide(1), 0, null);
    FakeWorker lost = join("a", 4);
    FakeWorker other = join("b", 3);
    scheduler.enqueue(1, settings(4, 1), 1);
    begin(1, 4);
    assertThat(busy()).containsExactly(0, 2, 2);

    scheduler.left(lost);
    assertThat(busy()).containsExactly(1, 3);
    assertThat(other.sent).endsWith(new NodeMessage.ResizeRun(1, 3));
    assertThat(told.get(1).subList(1, 3))
        .extracting(joined -> ((CoordinatorMessage.HostJoined) joined).host().threads())
        .containsExactly(3, 1);
  }

  @Test
  void aRefusedRunIsOfferedTheNextWorkerAndHearsWhenThatWasTheLast() {
    FakeWorker small = join("a", 1, 1500);
    FakeWorker unfit = join("b", 1);
    ask(1, 1);
    begin(1, 1);
    scheduler.unfit(unfit, 1, "no such algorithm");
    scheduler.left(unfit);

    assertThat(small.sent).hasExactlyElementsOfTypes(NodeMessage.SetAside.class);
    assertThat(told.get(1))
        .map(CoordinatorMessage.HostRefused.class::cast)
        .satisfiesExactly(
            first -> assertThat(first.cause().contains("-Xmx") && !first.last()).isTrue(),
            second -> assertThat(second.last()).isTrue());
    assertThat(busy()).containsOnly(0);
  }

  @Test
  void aWorkerThatOneRunSetsAsideServesAnother() throws InterruptedException {
    join("a", 1);
    ask(1, 1);
    ask(2, 1);
    begin(1, 1).get(0).setAside("it fails");

    assertThat(List.of(cores(1), cores(2))).containsExactly(0, 1);
  }

  @Test
  void runsThatWouldNotFitInOneHeapTogetherTakeTurns() throws InterruptedException {
    join("a", 4);
    scheduler.enqueue(1, settings(1, 0), HEAP * 2 / 3);
    scheduler.enqueue(2, settings(1, 0), HEAP * 2 / 3);
    assertThat(List.of(cores(1), cores(2))).containsExactly(1, 0);

    scheduler.release(1);
    assertThat(cores(2)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void whateverHappensNoCoreIsLentTwiceAndEveryRunGetsItsTurn(long seed)
      throws InterruptedException {
    Random random = new Random(seed);
    scheduler = new RunScheduler(Sharing.sideBySide(2), 0, null);
    List<FakeWorker> workers = new ArrayList<>();
    Map<Integer, Integer> waiting = new LinkedHashMap<>();
    List<Integer> running = new ArrayList<>();
    for (int step = 1; step < 400 || !waiting.isEmpty() || !running.isEmpty(); step++) {
      int dice = step < 400 ? random.nextInt(10) : 9;
      if (dice == 0) {
        workers.add(join("w" + step, 1 + random.nextInt(4)));
      } else if (dice == 1 && !workers.isEmpty()) {
        scheduler.left(workers.remove(random.nextInt(workers.size())));
      } else if (dice == 2 && !workers.isEmpty() && !running.isEmpty()) {
        scheduler.unfit(workers.get(0), running.get(0), "unfit");
      } else if (dice < 6) {
        waiting.put(step, 1 + random.nextInt(5));
        scheduler.enqueue(step, settings(waiting.get(step), 2), 1);
      } else if (!running.isEmpty()) {
        scheduler.release(running.remove(random.nextInt(running.size())));
      }
      for (int run : List.copyOf(waiting.keySet())) {
        if (cores(run) > 0) {
          assertThat(run).as("the next in the queue").isEqualTo(waiting.keySet().iterator().next());
          begin(run, waiting.remove(run));
          running.add(run);
        }
      }
      int held = 0;
      for (int run : running) {
        held += cores(run);
      }
      assertThat(scheduler.nodes())
          .allMatch(node -> node.busy() >= 0 && node.busy() <= node.threads());
      assertThat(busy().stream().mapToInt(Integer::intValue).sum()).isEqualTo(held);
      assertThat(running.isEmpty() && !waiting.isEmpty()).as("idle beside a queue").isFalse();
    }
    assertThat(scheduler.nodes()).allMatch(node -> node.runs() == 0);
  }

  @Test
  void theWaitBehindAnotherRunOutlastsTheTimeLimitAndIsNotCounted() throws InterruptedException {
    join("a", 1);
    ask(-1, 1);
    long start = System.nanoTime();
    Duration held = Duration.ofMillis(100);
    WorkerLease.Grant grant =
        await(
            Duration.ofMillis(10),
            new RunListener() {
              @Override
              public void queued() {
                CompletableFuture.delayedExecutor(held.toMillis(), TimeUnit.MILLISECONDS)
                    .execute(() -> scheduler.release(-1));
              }
            });

    assertThat(grant.cores()).isEqualTo(1);
    assertThat(grant.queuedNanos()).isBetween(held.toNanos(), System.nanoTime() - start);
  }

  @Test
  void aRunDoesWithFewerWorkersAfterItsPatienceAndThenWithNone() throws InterruptedException {
    scheduler = new RunScheduler(Sharing.IN_TURN, 2, Duration.ofMillis(30));
    List<String> warnings = new ArrayList<>();
    RunListener listener =
        new RunListener() {
          @Override
          public void warning(String message) {
            warnings.add(message.substring(0, 6));
          }
        };
    assertThat(await(null, listener).cores()).isZero();
    join("a", 3);

    assertThat(await(null, listener)).isEqualTo(new WorkerLease.Grant(1, 0, 3, 0));
    assertThat(warnings).containsExactly("0 of 2", "1 of 2");
  }

  @Test
  void aBriefRunWithNoThreadsOutwaitsItsShareForAFirstWorker() throws InterruptedException {
    scheduler = new RunScheduler(Sharing.IN_TURN, 2, null);
    SolverSettings brief =
        settings(1, 0).withStop(new StopRules(Duration.ofMillis(3), null, null, null));
    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(() -> join("a", 3));
    long inAMinute = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);

    assertThat(
            scheduler
                .lease()
                .await(
                    new WorkerLease.Wait(
                        brief, 1, inAMinute, Cancellation.NEVER, new RunListener() {}))
                .cores())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"PT6S, PT2S", "PT2M, PT30S", "PT1H, PT6M", "PT24H, PT10M", ", PT10M"})
  void theUsualWaitIsASmallShareOfTheTime(Duration time, Duration wait) {
    assertThat(ScheduledLease.usualPatience(time)).isEqualTo(wait);
  }

  private WorkerLease.Grant await(@Nullable Duration time, RunListener listener)
      throws InterruptedException {
    SolverSettings settings = settings(1, 0).withStop(new StopRules(time, null, null, null));
    return scheduler
        .lease()
        .await(new WorkerLease.Wait(settings, 1, System.nanoTime(), Cancellation.NEVER, listener));
  }
}
