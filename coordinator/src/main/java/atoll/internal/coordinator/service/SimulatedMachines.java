package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SimulatedCluster;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.scheduler.WorkerLease;
import atoll.internal.coordinator.simulation.Simulation;
import atoll.internal.coordinator.state.Ending;
import atoll.internal.engine.support.InputException;
import atoll.internal.worker.island.EpochPool;
import atoll.internal.worker.runtime.ActorRuntime;
import atoll.internal.worker.runtime.ActorSpawner;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A {@link Simulation}. The run's {@code threads} are the real ones that it may use. */
final class SimulatedMachines implements Machines {
  private final RunSpec spec;
  private final Simulation simulation;

  SimulatedMachines(RunSpec asked, SimulatedCluster cluster, ActorRuntime runtime)
      throws InterruptedException {
    SolverSettings settings = asked.settings();
    if (asked.checkpointing() != null) {
      throw new InputException(
          "a simulated run has no checkpoint; leave out --checkpoint or --simulate");
    }
    if (settings.threads() == 0) {
      throw new InputException("a simulated run needs a real thread; give --threads 1 or more");
    }
    spec = asked.withSettings(settings.withThreads(cluster.cores())).startingAt(0);
    simulation =
        new Simulation(cluster, runtime.awaitSystem(), settings.threads(), settings.stop().time());
  }

  @Override
  public RunSpec spec() {
    return spec;
  }

  @Override
  public long nanoTime() {
    return simulation.nanoTime();
  }

  @Override
  public WorkerLease workers() {
    return simulation;
  }

  @Override
  public ActorSpawner actors() {
    return simulation.actors();
  }

  @Override
  public EpochPool pool() {
    return simulation.pool();
  }

  @Override
  public @Nullable Ending proceed(ListenerQueue events) throws InterruptedException {
    simulation.advance();
    return events.relay(Duration.ZERO);
  }

  @Override
  public boolean failed() {
    return simulation.failed();
  }
}
