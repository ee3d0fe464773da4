package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.island.Report;
import atoll.internal.engine.tour.TourChange;

/**
 * The data of a report of {@code regional-eax}.
 *
 * @param piece the answer to {@link RegionalOrder.BuildPiece}
 */
record RegionalReport(int[] piece, TourChange change, Migrants emigrants) {
  static final RegionalReport EMPTY =
      new RegionalReport(new int[0], TourChange.NONE, Migrants.NONE);

  Report toReport(long work) {
    return Report.of(null, work)
        .withData(new JobData().put(piece).put(change.toInts()).put(emigrants).toArray());
  }

  static RegionalReport from(Report report) {
    JobData data = new JobData(report.data());
    return new RegionalReport(data.numbers(), TourChange.fromInts(data.numbers()), data.migrants());
  }
}
