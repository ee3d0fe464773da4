package atoll.internal.formats.check;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import org.jspecify.annotations.Nullable;

/** Refuses a problem that is well formed but plainly has no tour. A report can still show it. */
public final class NoTourException extends InputException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;
  private final boolean late;

  NoTourException(String message, Problem problem, boolean late) {
    super(message);
    this.problem = problem;
    this.late = late;
  }

  /** The one that a failure is or was caused by, if any. */
  public static @Nullable NoTourException behind(@Nullable Throwable failure) {
    if (failure instanceof NoTourException none) {
      return none;
    }
    return failure == null ? null : behind(failure.getCause());
  }

  public Problem problem() {
    return problem;
  }

  /** Whether the windows are at fault, rather than forbidden legs. */
  public boolean late() {
    return late;
  }
}
