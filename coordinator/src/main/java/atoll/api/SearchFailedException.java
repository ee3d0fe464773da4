package atoll.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A searcher or strategy kept failing. The best tour before the failure is not lost. */
public final class SearchFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Tour best;

  SearchFailedException(String message, @Nullable Tour best) {
    super(message);
    this.best = best;
  }

  /** The best tour found, unless each one took a forbidden leg. */
  public Optional<Tour> best() {
    return Optional.ofNullable(best);
  }
}
