package atoll.internal.engine.bound;

import atoll.internal.engine.tour.Neighbours;

/**
 * The edges most likely to be in a shortest tour.
 *
 * @param neighbours each city's best by α, with true distances, lightest first under the penalties
 * @param alphas for each entry of {@code neighbours}, what forcing the edge adds to the lower bound
 * @param shares for each entry, the share of the ascent's trees that had the edge. It estimates the
 *     edge's value in the linear relaxation.
 * @param penalties each city's π; the edge (a, b) weighs its distance + π[a] + π[b]
 */
public record Candidates(Neighbours neighbours, long[] alphas, float[] shares, long[] penalties) {}
