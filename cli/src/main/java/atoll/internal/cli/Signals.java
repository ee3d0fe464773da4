package atoll.internal.cli;

import java.util.concurrent.CompletableFuture;

/** Lets a command that has something to save hear of Ctrl-C or SIGTERM, and delay the exit. */
final class Signals {
  private final CompletableFuture<Boolean> raised = new CompletableFuture<>();
  private final CompletableFuture<Boolean> released = new CompletableFuture<>();
  private volatile boolean held;

  /** From now on, a signal waits for the command to return. */
  void hold() {
    held = true;
  }

  boolean held() {
    return held;
  }

  /** Completes at the first signal. */
  CompletableFuture<Boolean> raised() {
    return raised;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the action.
  void whenRaised(Runnable action) {
    raised.thenRun(action);
  }

  /** The shutdown hook: the JVM exits when this returns. */
  void raiseAndWait() {
    raised.complete(true);
    if (held) {
      released.join();
    }
  }

  void release() {
    released.complete(true);
  }
}
