package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;

/**
 * Tours on their way from one island of a team to another. The coordinator never unpacks them.
 *
 * @param packed the sender's state of cooling, and then its tours from {@link PopulationCodec}
 */
record Migrants(int sender, int count, byte[] packed) {
  /** The sender of tours that any island may take. */
  static final int NOBODY = -1;

  static final Migrants NONE = new Migrants(0, 0, new byte[0]);

  void save(StateWriter out) {
    out.putInt(sender);
    out.putInt(count);
    out.putBytes(packed);
  }

  static Migrants read(StateReader in) {
    return new Migrants(in.getInt(), in.getInt(), in.getBytes());
  }
}
