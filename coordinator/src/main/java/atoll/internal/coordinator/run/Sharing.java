package atoll.internal.coordinator.run;

/**
 * How the runs of one service share its cores.
 *
 * @param byNeed whether a run takes only a core for each island, and leaves the rest to others; if
 *     not, it takes every worker, and runs take turns
 * @param ownCores those of this process, for all the runs together; {@link #UNSHARED} lets each run
 *     have its {@code threads} here whatever the others use
 * @param standing whether the service outlives its users. A run then waits for workers for as long
 *     as it takes, outside its time, and {@code threads} that it sets limit its cores on all nodes.
 */
public record Sharing(boolean byNeed, int ownCores, boolean standing) {
  public static final int UNSHARED = -1;
  public static final Sharing IN_TURN = new Sharing(false, UNSHARED, false);

  public static Sharing sideBySide(int ownCores) {
    return new Sharing(true, ownCores, false);
  }

  public static Sharing standing(int ownCores) {
    return new Sharing(true, ownCores, true);
  }
}
