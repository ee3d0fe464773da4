package atoll.internal.coordinator.run;

import java.util.List;
import java.util.function.Consumer;

/** Passes each call on to several listeners in their order, one call at a time from any thread. */
public final class Listeners implements RunListener {
  private final List<RunListener> all;

  public Listeners(List<RunListener> all) {
    this.all = List.copyOf(all);
  }

  @Override
  public void started(SolverSettings settings) {
    tell(each -> each.started(settings));
  }

  @Override
  public void queued() {
    tell(RunListener::queued);
  }

  @Override
  public void admitted(long startNanos) {
    tell(each -> each.admitted(startNanos));
  }

  @Override
  public void resumed(RunHistory history) {
    tell(each -> each.resumed(history));
  }

  @Override
  public void improved(Improvement improvement) {
    tell(each -> each.improved(improvement));
  }

  @Override
  public void epoch(EpochRow row) {
    tell(each -> each.epoch(row));
  }

  @Override
  public void status(RunStatus status) {
    tell(each -> each.status(status));
  }

  @Override
  public void boundRaised(double bound, double length, int openSubproblems) {
    tell(each -> each.boundRaised(bound, length, openSubproblems));
  }

  @Override
  public void notice(String message) {
    tell(each -> each.notice(message));
  }

  @Override
  public void warning(String message) {
    tell(each -> each.warning(message));
  }

  private synchronized void tell(Consumer<RunListener> call) {
    all.forEach(call);
  }
}
