package atoll.internal.prover.island;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import java.util.Arrays;
import java.util.List;

/** What an island's epoch goes to. It is the last number of a job's data. */
enum Turn {
  SEARCH,
  /** A task of branch and cut. */
  PROOF,
  /** A slice of the Held-Karp bound. */
  ASCENT,
  REST;

  private static final List<Turn> BY_NUMBER = List.of(SEARCH, PROOF, ASCENT, REST);

  /**
   * Only a job of the search could be taken for one of the proof, so its other orders go as they
   * are.
   */
  Order mark(Order order) {
    return order instanceof Order.Job job
        ? new Order.Job(job.tours(), appended(job.data(), BY_NUMBER.indexOf(this)))
        : order;
  }

  Order job(int... data) {
    return mark(new Order.Job(List.of(), data));
  }

  static Turn of(Order order) {
    return order instanceof Order.Job job ? BY_NUMBER.get(last(job.data())) : SEARCH;
  }

  static Order unmarked(Order order) {
    return order instanceof Order.Job job
        ? new Order.Job(job.tours(), withoutLast(job.data()))
        : order;
  }

  /**
   * An island that has ended its search, or failed at the proof, still takes orders, so that news
   * goes in the data.
   */
  static Report wrapped(Report report) {
    return report.withFinished(false).withData(appended(report.data(), report.finished() ? 1 : 0));
  }

  static Report unwrapped(Report report) {
    return report.withFinished(last(report.data()) == 1).withData(withoutLast(report.data()));
  }

  private static int[] appended(int[] data, int number) {
    int[] longer = Arrays.copyOf(data, data.length + 1);
    longer[data.length] = number;
    return longer;
  }

  private static int last(int[] data) {
    return data[data.length - 1];
  }

  private static int[] withoutLast(int[] data) {
    return Arrays.copyOf(data, data.length - 1);
  }
}
