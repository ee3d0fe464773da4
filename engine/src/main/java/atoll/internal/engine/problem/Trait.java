package atoll.internal.engine.problem;

import java.util.EnumSet;
import java.util.Set;

/** Something about an instance that not every algorithm can handle. */
public enum Trait {
  TIME_WINDOWS("time windows"),
  ASYMMETRIC("asymmetric costs"),
  FIXED_EDGES("fixed edges"),
  OPEN_PATH("open paths"),
  FORBIDDEN_LEGS("forbidden legs"),
  NO_COORDINATES("costs without coordinates"),
  TIME_DEPENDENT("time-dependent costs");

  /** All that a {@link Graph} can have. */
  public static final Set<Trait> OF_GRAPHS =
      Set.copyOf(EnumSet.complementOf(EnumSet.of(TIME_WINDOWS, TIME_DEPENDENT)));

  private final String description;

  Trait(String description) {
    this.description = description;
  }

  /** The trait in the user's words, as in "cannot handle open paths". */
  public String description() {
    return description;
  }
}
