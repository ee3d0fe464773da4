package atoll.internal.engine.crossover;

import atoll.internal.engine.support.DisjointSets;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The edges on which two tours still differ, in groups. At every node a group has as many edges of
 * A as of B, so it is a union of cycles that alternate between them.
 */
final class EdgeGroups {
  /** How to pair the edges at a node that has two of each tour. */
  enum Pairing {
    /** Arriving with arriving, where the tours run the same way nearby. */
    ALIGNED,
    CROSSED,
    /** All four in one group. */
    WHOLE
  }

  private final ParentDifference difference;
  private final DisjointSets sets;
  private final boolean[] open;

  /** Whether, on the last shared edge before a node, B ran the same way as A. */
  private final boolean[] sameWay;

  /** The open edges in rising order: along A, then along B. */
  private int[] pending;

  /** Each open edge's group; the groups' edges, rising within each; and where each group begins. */
  private final int[] groupOf;

  private final int[] members;
  private int[] start = {0};

  EdgeGroups(ParentDifference difference) {
    this.difference = difference;
    int nodes = difference.nodes();
    pending = IntStream.range(0, 2 * nodes).filter(edge -> !difference.shared(edge)).toArray();
    sets = new DisjointSets(2 * nodes);
    open = new boolean[2 * nodes];
    for (int edge : pending) {
      open[edge] = true;
    }
    groupOf = new int[2 * nodes];
    members = new int[pending.length];
    sameWay = new boolean[nodes];
    boolean same = true;
    for (int edge = nodes; edge < 2 * nodes; edge++) {
      sameWay[difference.from(edge)] = same;
      if (!open[edge]) {
        same = difference.to(difference.from(edge)) == difference.to(edge);
      }
    }
  }

  int count() {
    return start.length - 1;
  }

  /** All the groups' edges. A group's first half are A's and its second half B's. */
  int[] members() {
    return members;
  }

  int start(int group) {
    return start[group];
  }

  int size(int group) {
    return start[group + 1] - start[group];
  }

  /** Marks a group as agreed on. It disappears at the next {@link #collect}. */
  void close(int group) {
    for (int i = start[group]; i < start[group + 1]; i++) {
      open[members[i]] = false;
    }
  }

  /** Groups the open edges afresh, as finely as the pairing allows. */
  void split(Pairing pairing) {
    sets.reset();
    for (int degree = 1; degree <= 2; degree++) {
      for (int node = 0; node < difference.nodes(); node++) {
        int inA = difference.before(node);
        if ((open[inA] ? 1 : 0) + (open[node] ? 1 : 0) == degree) {
          int outB = difference.leavingInB(node);
          int inB = difference.before(outB);
          if (degree == 1) {
            sets.union(open[inA] ? inA : node, open[inB] ? inB : outB);
          } else {
            pair(pairing, inA, node, inB, outB);
          }
        }
      }
    }
    collect();
  }

  /** A pairing that closes a cycle beats the one asked for, since it makes more groups. */
  private void pair(Pairing pairing, int inA, int outA, int inB, int outB) {
    boolean straight = together(inA, inB) || together(outA, outB);
    if (straight == (together(inA, outB) || together(outA, inB))) {
      straight = sameWay[outA] == (pairing == Pairing.ALIGNED);
    }
    sets.union(inA, straight ? inB : outB);
    sets.union(outA, straight ? outB : inB);
    if (pairing == Pairing.WHOLE) {
      sets.union(inA, outA);
    }
  }

  private boolean together(int one, int other) {
    return sets.find(one) == sets.find(other);
  }

  /** Drops the closed groups and lists the rest. */
  void collect() {
    int kept = 0;
    for (int edge : pending) {
      if (open[edge]) {
        pending[kept++] = edge;
        groupOf[edge] = -1;
      }
    }
    pending = Arrays.copyOf(pending, kept);
    int[] fill = new int[kept / 4 + 1];
    int groups = 0;
    for (int edge : pending) {
      int root = sets.find(edge);
      if (groupOf[root] < 0) {
        groupOf[root] = groups++;
        fill[groups] = fill[groups - 1] + sets.sizeOf(root);
      }
      groupOf[edge] = groupOf[root];
    }
    start = Arrays.copyOf(fill, groups + 1);
    for (int edge : pending) {
      members[fill[groupOf[edge]]++] = edge;
    }
  }

  /**
   * Merges groups that interleave along the tours, since one may rejoin the subtours that the other
   * leaves. Small groups choose first.
   *
   * @param onlyPairs whether a group waits when its choice is taken; if not, the count halves
   */
  void fuse(boolean onlyPairs) {
    int[] beside = besideEachMember();
    long[] bySize = new long[count()];
    Arrays.setAll(bySize, group -> (long) size(group) << 32 | group);
    Arrays.sort(bySize);
    int[] contacts = new int[count()];
    boolean[] fused = new boolean[count()];
    for (long entry : bySize) {
      int group = (int) entry;
      int partner = fused[group] ? -1 : closest(group, beside, contacts);
      if (partner >= 0 && !(onlyPairs && fused[partner])) {
        sets.union(members[start[group]], members[start[partner]]);
        fused[group] = true;
        fused[partner] = true;
      }
    }
    collect();
  }

  /** For each entry of {@code members}, the groups of the open edges before and after it. */
  private int[] besideEachMember() {
    int half = pending.length / 2;
    int[] fill = start.clone();
    int[] beside = new int[2 * pending.length];
    for (int i = 0; i < pending.length; i++) {
      int at = fill[groupOf[pending[i]]]++;
      int first = i < half ? 0 : half;
      beside[2 * at] = groupOf[pending[i == first ? i + half - 1 : i - 1]];
      beside[2 * at + 1] = groupOf[pending[i + 1 == first + half ? first : i + 1]];
    }
    return beside;
  }

  /**
   * The group most often beside this one, favouring small ones. Leaves {@code contacts} all zero.
   */
  private int closest(int group, int[] beside, int[] contacts) {
    for (int i = 2 * start[group]; i < 2 * start[group + 1]; i++) {
      contacts[beside[i]]++;
    }
    int best = -1;
    double bestScore = 0;
    for (int i = 2 * start[group]; i < 2 * start[group + 1]; i++) {
      int other = beside[i];
      double score = contacts[other] / Math.sqrt(Math.sqrt(size(other)));
      contacts[other] = 0;
      if (other != group && score > bestScore) {
        best = other;
        bestScore = score;
      }
    }
    return best;
  }
}
