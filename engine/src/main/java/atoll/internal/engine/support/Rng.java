package atoll.internal.engine.support;

/**
 * The SplitMix64 generator. Its whole state is one number, so a search can be saved and replayed.
 */
public final class Rng {
  private static final long GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  /** Starts from a seed, or continues from an earlier {@link #state()}. */
  public Rng(long state) {
    this.state = state;
  }

  /** One of many unrelated generators that derive from one seed. */
  public static Rng stream(long seed, long index) {
    return new Rng(mix(mix(seed) + (index + 1) * 0xD1B54A32D192ED03L));
  }

  /** Scrambles a number; also a good hash. */
  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  public long state() {
    return state;
  }

  public long nextLong() {
    state += GAMMA;
    return mix(state);
  }

  /** A number in [0, bound). The bias is under bound / 2³². */
  public int nextInt(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  /** A number in [0, 1). */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  public boolean nextBoolean() {
    return nextLong() < 0;
  }

  public void shuffle(int[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      Permutations.swap(values, i, nextInt(i + 1));
    }
  }

  /** The numbers 0 to size − 1 in random order. */
  public int[] permutation(int size) {
    int[] values = new int[size];
    java.util.Arrays.setAll(values, i -> i);
    shuffle(values);
    return values;
  }
}
