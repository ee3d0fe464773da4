package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.crossover.eax.EdgeTransfer;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;
import java.util.List;

/**
 * What an island gets of the elite, to make so many tours of its region. Each is put together from
 * one kept tour of every earlier region that lies there, and is SOL_0 elsewhere.
 *
 * @param firsts for each party, the new tour that its first is for
 */
public record EliteShare(int tours, List<KeptTours> parties, int[] firsts) {
  List<Tour> toTours(RegionInstance region, Neighbours neighbours) {
    int[][] links = new int[tours][2 * region.cities().length];
    Arrays.stream(links).forEach(each -> Arrays.fill(each, Graph.NONE));
    for (int party = 0; party < firsts.length; party++) {
      parties.get(party).addEdges(region.cities(), links, firsts[party]);
    }
    EdgeTransfer transfer = new EdgeTransfer(region.graph(), neighbours, region.tour());
    return Arrays.stream(links).map(transfer::like).toList();
  }

  void save(StateWriter out) {
    out.putInt(tours).putList(parties, KeptTours::save).putInts(firsts);
  }

  static EliteShare read(StateReader in) {
    return new EliteShare(in.getInt(), in.getList(KeptTours::read), in.getInts());
  }
}
