package atoll.internal.engine.problem;

/** What a tour through a day should keep low. */
public enum Objective {
  /** The sum of its legs, without waiting and service. */
  COST,
  /** The time from its departure to its end. */
  TIME
}
