package atoll.internal.cli;

import atoll.internal.coordinator.run.BoundGoal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is to be proven about the tour. */
final class BoundOptions {
  @Option(
      names = "--bound",
      description = "Also prove a lower bound, to show how far from optimal the tour can be.")
  private boolean bound;

  @Option(
      names = "--prove",
      description = "Raise the bound by branch and cut, until the tour is proven optimal.")
  private boolean prove;

  @Option(
      names = "--gap",
      paramLabel = "PERCENT",
      description = "The same, but stop once the tour is proven that close.")
  private @Nullable String gap;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Prove, and write the proof for 'atoll check'.")
  @Nullable Path certificate;

  /** Null if no bound is wanted. */
  @Nullable BoundGoal read() {
    return BoundGoal.of(bound, prove, gap, certificate != null);
  }
}
