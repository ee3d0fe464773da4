package atoll.internal.coordinator.run;

import java.util.function.Supplier;

/**
 * A new best tour.
 *
 * @param length in the input's units, and below that of every earlier improvement
 * @param island the island that found it, or −1
 * @param crossed whether it came straight from a crossover
 * @param places makes the order of places, on any thread, in time linear in their number
 */
public record Improvement(
    double seconds, double length, int island, boolean crossed, Supplier<int[]> places) {}
