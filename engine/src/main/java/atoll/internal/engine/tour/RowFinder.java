package atoll.internal.engine.tour;

import atoll.internal.engine.support.Cancellation;

/**
 * Chooses neighbours for the cities that can take a new edge, in batches that threads can share.
 */
sealed interface RowFinder permits PointRows, MatrixRows {
  int batches();

  void fill(int batch, NeighbourTable table, Cancellation cancel);
}
