package atoll.internal.engine.island;

import atoll.internal.engine.problem.Trait;
import java.util.Set;

/** An algorithm that states at once what it is called and what it takes. */
public abstract class DescribedAlgorithm implements Algorithm {
  /** In place of a number of islands. */
  protected static final int ONE_A_CORE = 0;

  private final String name;
  private final String summary;
  private final Set<Trait> handles;
  private final int islands;

  protected DescribedAlgorithm(String name, String summary, Set<Trait> handles, int islands) {
    this.name = name;
    this.summary = summary;
    this.handles = handles;
    this.islands = islands;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public final Set<Trait> handles() {
    return handles;
  }

  @Override
  public final int defaultIslands(int cores) {
    return islands == ONE_A_CORE ? cores : islands;
  }
}
