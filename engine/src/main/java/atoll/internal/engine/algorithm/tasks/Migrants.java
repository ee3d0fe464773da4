package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.algorithm.eax.Evolution;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.List;

/**
 * Tours on their way from one island of a team to another. The coordinator never unpacks them.
 *
 * @param packed the sender's state of cooling, and then its tours from {@link PopulationCodec}
 */
public record Migrants(int sender, int count, byte[] packed) {
  /** The sender of tours that any island may take. */
  public static final int NOBODY = -1;

  /** Packs tours of a region, with what {@link Evolution#cooling} gave. */
  public static Migrants pack(
      int sender, byte[] cooling, List<Tour> tours, Neighbours neighbours, Tour known) {
    StateWriter out = new StateWriter();
    out.putBytes(cooling).putBytes(PopulationCodec.pack(tours, neighbours, known));
    return new Migrants(sender, tours.size(), out.toBytes());
  }

  public static int count(List<Migrants> parties) {
    return parties.stream().mapToInt(Migrants::count).sum();
  }

  /** The same tours, for any island to take. */
  public Migrants unclaimed() {
    return new Migrants(NOBODY, count, packed);
  }

  public StateReader cooling() {
    return new StateReader(new StateReader(packed).getBytes());
  }

  /** Takes the neighbours and the tour that they were packed with. */
  public List<Tour> unpack(Neighbours neighbours, Tour known) {
    return PopulationCodec.unpack(packedTours(), neighbours, known);
  }

  /** Throws unless the packing is whole. The tours themselves need the region's neighbour lists. */
  public void check() {
    if (PopulationCodec.count(packedTours()) != count) {
      throw new IllegalArgumentException("the packed tours are damaged");
    }
  }

  private byte[] packedTours() {
    StateReader in = new StateReader(packed);
    in.getBytes();
    return in.getBytes();
  }

  public void save(StateWriter out) {
    out.putInt(sender).putInt(count).putBytes(packed);
  }

  public static Migrants read(StateReader in) {
    return new Migrants(in.getInt(), in.getInt(), in.getBytes());
  }
}
