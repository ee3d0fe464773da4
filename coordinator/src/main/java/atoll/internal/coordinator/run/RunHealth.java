package atoll.internal.coordinator.run;

/**
 * What an operator watches, beside the tour.
 *
 * @param secondsLeft until the time limit; NaN without one
 * @param checkpointAge the seconds since the state in the checkpoint; NaN while there is none
 * @param joins of workers, those at the start included
 * @param losses of workers, whether they left or were given up
 * @param setAside the workers that the run went on without, as too small or failing
 * @param refusedKeys the connections that did not prove that they hold the key
 */
public record RunHealth(
    double secondsLeft,
    double checkpointAge,
    long joins,
    long losses,
    long setAside,
    long refusedKeys) {
  public static final RunHealth NONE = new RunHealth(Double.NaN, Double.NaN, 0, 0, 0, 0);
}
