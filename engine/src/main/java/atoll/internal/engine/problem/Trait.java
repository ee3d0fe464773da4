package atoll.internal.engine.problem;

/** Something about an instance that not every algorithm can handle. */
public enum Trait {
  ASYMMETRIC("asymmetric costs"),
  FIXED_EDGES("fixed edges"),
  OPEN_PATH("open paths"),
  FORBIDDEN_LEGS("forbidden legs"),
  NO_COORDINATES("costs without coordinates"),
  TIME_DEPENDENT("time-dependent costs");

  private final String description;

  Trait(String description) {
    this.description = description;
  }

  /** The trait in the user's words, as in "cannot handle open paths". */
  public String description() {
    return description;
  }
}
