package atoll.internal.coordinator.simulation;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.worker.island.EpochPool;
import atoll.internal.worker.runtime.DaemonThreads;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** The epoch pool of a simulated node. Only events use it, so it needs no lock. */
final class VirtualCores implements EpochPool {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private record Waiting(Runnable epoch, long since) {}

  private final List<VirtualCore> cores = new ArrayList<>();
  private final Queue<VirtualCore> idle = new ArrayDeque<>();
  private final Queue<Waiting> waiting = new ArrayDeque<>();
  private final VirtualTime time;
  private final int count;
  private boolean shutDown;

  VirtualCores(VirtualTime time, int count) {
    this.time = time;
    this.count = count;
  }

  @Override
  public void execute(Runnable epoch) {
    if (shutDown) {
      return;
    }
    waiting.add(new Waiting(epoch, time.now()));
    if (idle.isEmpty() && cores.size() < count) {
      // Starting a thread stands for nothing that a warm node does.
      long now = time.endStep();
      VirtualCore core = new VirtualCore(time, this, "atoll-simulated-core");
      core.start();
      cores.add(core);
      idle.add(core);
      time.beginStep(now);
    }
    startEpochs();
  }

  void idle(VirtualCore core) {
    idle.add(core);
    startEpochs();
  }

  @Override
  public void shutDown() {
    shutDown = true;
    waiting.clear();
    cores.forEach(Thread::interrupt);
  }

  void awaitThreads() {
    DaemonThreads.join(List.copyOf(cores), PATIENCE);
  }

  @Override
  public long nanoTime() {
    return time.now();
  }

  @Override
  public Cancellation polling(Cancellation asked) {
    VirtualCore core = (VirtualCore) Thread.currentThread();
    return new Cancellation() {
      @Override
      public boolean requested() {
        core.poll();
        return asked.requested();
      }

      @Override
      public void pause() {
        core.pause();
      }

      @Override
      public void meet() {
        core.meet();
      }
    };
  }

  private void startEpochs() {
    while (!idle.isEmpty() && !waiting.isEmpty()) {
      VirtualCore core = idle.remove();
      Waiting next = waiting.remove();
      core.assign(next.epoch(), Math.max(next.since(), core.reached()));
    }
  }
}
