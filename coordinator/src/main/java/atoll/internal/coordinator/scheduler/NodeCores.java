package atoll.internal.coordinator.scheduler;

import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.NodeUse;
import atoll.internal.worker.runtime.HostName;
import org.jspecify.annotations.Nullable;

/** The cores and the heap of one process, and how much of them runs hold. */
final class NodeCores {
  private final @Nullable WorkerHandle worker;
  private final int threads;
  private final long heapBytes;
  private int busy;
  private int runs;
  private long heldBytes;

  /** This process. */
  NodeCores(int threads) {
    worker = null;
    this.threads = threads;
    heapBytes = Runtime.getRuntime().maxMemory();
  }

  NodeCores(WorkerHandle worker) {
    this.worker = worker;
    threads = worker.threads();
    heapBytes = worker.heapBytes();
  }

  /** Null for this process. */
  @Nullable WorkerHandle worker() {
    return worker;
  }

  int threads() {
    return threads;
  }

  /**
   * How many more cores a run can have here, with so many bytes for each. Beside other runs it must
   * fit in what they leave of the heap. Alone it gets the cores, and is then refused if too large.
   */
  int spare(long bytesPerCore, boolean holdsSome) {
    boolean alone = runs == (holdsSome ? 1 : 0);
    long fitting = alone ? threads : Math.max(0, heapBytes - heldBytes) / Math.max(1, bytesPerCore);
    return (int) Math.min(threads - busy, fitting);
  }

  boolean hasFreeCore() {
    return busy < threads;
  }

  /** The share of its cores that would be in use with this many more. */
  double crowding(int more) {
    return (double) (busy + more) / threads;
  }

  /** Negative numbers give back. */
  void lend(int cores, long bytesPerCore, int newRuns) {
    busy += cores;
    heldBytes += cores * bytesPerCore;
    runs += newRuns;
  }

  NodeUse use() {
    return worker == null
        ? new NodeUse(NodeStatus.LOCAL, HostName.OWN, threads, busy, runs)
        : new NodeUse(worker.name(), worker.host(), threads, busy, runs);
  }
}
