package atoll.api;

import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.support.InputException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Retells a run's events and its end in the API's terms. */
final class Relay implements RunListener {
  private final Problem problem;
  private final List<String> warnings;

  private volatile Consumer<? super Progress> listener;
  private volatile Consumer<? super BoundProgress> boundListener;

  Relay(
      Problem problem,
      Consumer<? super Progress> listener,
      Consumer<? super BoundProgress> boundListener) {
    this.boundListener = boundListener;
    this.problem = problem;
    this.listener = listener;
    warnings = new CopyOnWriteArrayList<>(problem.warnings());
  }

  @Override
  public void started(SolverSettings settings) {

    if (settings.simulation() != null) {
      warnings.add("this search is simulated: its times are on a virtual clock");
    }
  }

  @Override
  public void improved(Improvement improvement) {

    if (!Double.isFinite(improvement.length())) {
      return;
    }
    try {
      listener.accept(
          new Progress(
              improvement.length(),
              duration(improvement.seconds()),
              () -> new Tour(problem, improvement.places().get())));
    } catch (RuntimeException | AssertionError e) {
      listener = progress -> {};
      warnings.add("the progress listener threw " + e + " and was not called again");
    }
  }

  @Override
  public void boundRaised(double bound, double length, int openSubproblems) {
    try {
      boundListener.accept(new BoundProgress(bound, length, openSubproblems));
    } catch (RuntimeException | AssertionError e) {
      boundListener = progress -> {};
      warnings.add("the bound listener threw " + e + " and was not called again");
    }
  }

  @Override
  public void warning(String message) {
    warnings.add(message);
  }

  Result result(RunResult result) {
    Tour tour = new Tour(problem, result.places(), result.searched());
    if (result.stop() == StopReason.FAILED) {
      throw new SearchFailedException(
          String.valueOf(result.failure()), Double.isFinite(tour.length()) ? tour : null);
    }
    return InvalidInputException.translating(
        () -> {
          result.requireAnswer(problem.model);
          return new Result(tour, result, warnings);
        });
  }

  static RuntimeException translate(Throwable failure) {
    if (failure instanceof InvalidInputException || failure instanceof SearchFailedException) {
      return (RuntimeException) failure;
    }
    if (failure instanceof InputException refusal) {
      return new InvalidInputException(String.valueOf(refusal.getMessage()));
    }
    SearchFailedException failed = new SearchFailedException(String.valueOf(failure), null);
    failed.initCause(failure);
    return failed;
  }

  static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
