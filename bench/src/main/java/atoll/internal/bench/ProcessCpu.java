package atoll.internal.bench;

/**
 * The processor's time for all the threads of this process, which Linux counts in steps of 10 ms.
 */
final class ProcessCpu {
  private ProcessCpu() {}

  static long millis() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }
}
