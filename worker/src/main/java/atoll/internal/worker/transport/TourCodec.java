package atoll.internal.worker.transport;

import atoll.internal.engine.tour.Tour;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Output;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tour in the shortest of three ways: as the slot of an equal one that the receiver holds,
 * as the stretches that it shares with a similar one, or whole. The order comes back exactly, start
 * and direction included, since searchers may depend on both.
 */
final class TourCodec {
  private static final int WHOLE = 0;
  private static final int SAME = 1;
  private static final int STRETCHES = 2;
  private static final int MOST_SAMPLES = 512;

  private TourCodec() {}

  static void write(Tour tour, SentCache<Tour> sent, Packer out) {
    int same = sent.find(tour::equals);
    if (same != SentCache.ABSENT) {
      out.count(SAME).count(same);
      return;
    }
    int[] position = positions(tour.cities());
    int base = position == null ? SentCache.ABSENT : mostSimilar(position, sent);
    byte[] stretches =
        position == null || base == SentCache.ABSENT
            ? null
            : stretches(sent.get(base).cities(), position, Packer.sizeOf(tour.cities()));
    if (stretches == null) {
      out.count(WHOLE).ints(tour.cities());
    } else {
      out.count(STRETCHES).count(base).writeBytes(stretches);
    }
    out.number(tour.length());
    sent.add(tour);
  }

  static Tour read(SentCache<Tour> received, Unpacker in) {
    int kind = in.count();
    if (kind == SAME) {
      return received.get(in.count());
    }
    Tour tour =
        new Tour(
            kind == WHOLE ? in.ints() : rebuild(received.get(in.count()).cities(), in),
            in.number());
    received.add(tour);
    return tour;
  }

  /** Each city's index, or null if the order is not of the cities 0 to n − 1. */
  private static int @Nullable [] positions(int[] order) {
    int[] position = new int[order.length];
    Arrays.fill(position, -1);
    for (int i = 0; i < order.length; i++) {
      if (order[i] < 0 || order[i] >= order.length || position[order[i]] >= 0) {
        return null;
      }
      position[order[i]] = i;
    }
    return position;
  }

  /** The slot of the tour that has most of a sample of its edges in the new one. */
  private static int mostSimilar(int[] position, SentCache<Tour> sent) {
    int size = position.length;
    int stride = Math.max(4, size / MOST_SAMPLES);
    int best = SentCache.ABSENT;
    int most = 0;
    for (int slot = 0; slot < sent.size(); slot++) {
      int[] other = sent.get(slot).cities();
      int shared = 0;
      for (int i = 1; other.length == size && i < size; i += stride) {
        shared +=
            Math.abs(indexOf(other[i - 1], position) - indexOf(other[i], position)) == 1 ? 1 : 0;
      }
      if (shared > most) {
        most = shared;
        best = slot;
      }
    }
    return best;
  }

  private static int indexOf(int city, int[] position) {
    return city >= 0 && city < position.length ? position[city] : -2;
  }

  /**
   * Cuts the base into stretches that stand unbroken in the new tour, and writes where each begins
   * there, relative to the end of the last, and its length, negative if it runs backwards.
   *
   * @return null if that takes {@code limit} bytes or more, or the base is no tour of the same
   *     cities
   */
  private static byte @Nullable [] stretches(int[] base, int[] position, long limit) {
    Output out = new Output(256, -1);
    boolean[] covered = new boolean[base.length];
    int end = 0;
    for (int i = 0; i < base.length; ) {
      int start = indexOf(base[i], position);
      int step = i + 1 < base.length && indexOf(base[i + 1], position) == start - 1 ? -1 : 1;
      int count = 0;
      for (int at = start;
          at >= 0 && i < base.length && indexOf(base[i], position) == at && !covered[at];
          at += step) {
        covered[at] = true;
        count++;
        i++;
      }
      out.writeVarInt(start - end, false);
      out.writeVarInt(step * count, false);
      end = start + step * count;
      if (count == 0 || out.position() >= limit) {
        return null;
      }
    }
    return out.toBytes();
  }

  private static int[] rebuild(int[] base, Unpacker in) {
    int[] order = in.allocate(base.length);
    int at = 0;
    for (int i = 0; i < base.length; ) {
      at += in.readVarInt(false);
      int signed = in.readVarInt(false);
      long last = (long) at + signed - Integer.signum(signed);
      if (signed == 0
          || Math.abs((long) signed) > base.length - i
          || Math.min(at, last) < 0
          || Math.max(at, last) >= base.length) {
        throw new KryoException("a stretch lies outside its tour");
      }
      for (int left = Math.abs(signed), step = Integer.signum(signed);
          left > 0;
          left--, at += step) {
        order[at] = base[i++];
      }
    }
    return order;
  }
}
