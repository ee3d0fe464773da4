package atoll.internal.engine.localsearch;

/**
 * Edges that are so likely to be right that no chain begins by removing one. A chain may still
 * remove one on its way.
 */
@FunctionalInterface
public interface TrustedEdges {
  TrustedEdges NONE = (a, b) -> false;

  boolean has(int a, int b);
}
