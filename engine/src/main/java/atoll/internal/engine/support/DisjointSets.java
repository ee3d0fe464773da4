package atoll.internal.engine.support;

import java.util.Arrays;

/** Union-find over the numbers from 0, by size and with path halving. */
public final class DisjointSets {
  /** A member's parent, or for a root, minus its set's size. */
  private final int[] parent;

  public DisjointSets(int size) {
    parent = new int[size];
    reset();
  }

  /** Puts every member in a set of its own again. */
  public void reset() {
    Arrays.fill(parent, -1);
  }

  public int find(int member) {
    int at = member;
    for (int up = parent[at]; up >= 0; up = parent[at]) {
      int above = parent[up];
      if (above < 0) {
        return up;
      }
      parent[at] = above;
      at = above;
    }
    return at;
  }

  public int sizeOf(int member) {
    return -parent[find(member)];
  }

  /** Merges two members' sets; false if they were one already. */
  public boolean union(int a, int b) {
    int one = find(a);
    int other = find(b);
    if (one == other) {
      return false;
    }
    int larger = parent[one] <= parent[other] ? one : other;
    int smaller = one ^ other ^ larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
    return true;
  }
}
