package atoll.internal.prover.certificate;

import atoll.internal.prover.pricing.Duals;

/**
 * Duals that rule out edges for every tour that is shorter than some length.
 *
 * @param bound what they prove, in fixed point
 */
public record Elimination(Duals duals, long bound, long length) {}
