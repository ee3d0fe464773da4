package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.control.Plan;
import atoll.internal.coordinator.control.Signal;
import atoll.internal.coordinator.control.Site;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.ProblemCodec;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.InputException;
import atoll.internal.worker.wire.Brief;
import atoll.internal.worker.wire.Parcel;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The workers that are connected, and the one run that has them. Runs take turns in the order of
 * asking.
 */
final class Roster implements Workers {
  private static final long POLL_MILLIS = 20;
  private static final Duration GOODBYE = Duration.ofSeconds(2);

  private record Turn(
      int run, Plan plan, byte[] problem, Consumer<Signal> coordinator, Map<Peer, Site> sites) {}

  private final List<Peer> peers = new ArrayList<>();
  private final Deque<Thread> queue = new ArrayDeque<>();
  private final int minWorkers;
  private final Consumer<String> notices;
  private @Nullable Turn turn;
  private @Nullable String breakdown;
  private int runs;
  private boolean closing;

  Roster(int minWorkers, Consumer<String> notices) {
    this.minWorkers = minWorkers;
    this.notices = notices;
  }

  @Override
  public boolean listening() {
    return true;
  }

  @Override
  public int await(int least, Cancellation cancellation, Consumer<String> news)
      throws InterruptedException {
    int needed = Math.max(least, minWorkers);
    int missing;
    synchronized (this) {
      queue.add(Thread.currentThread());
      while (!myTurn() && !cancellation.requested()) {
        wait(POLL_MILLIS);
      }
      missing = myTurn() ? needed - peers.size() : 0;
    }
    if (missing > 0) {
      news.accept(
          "waiting for "
              + missing
              + (missing < needed ? " more" : "")
              + (missing == 1 ? " worker" : " workers"));
    }
    synchronized (this) {
      while (peers.size() < needed && breakdown == null && !cancellation.requested()) {
        wait(POLL_MILLIS);
      }
      if (breakdown != null) {
        throw new InputException(breakdown);
      }
      return myTurn() ? remoteThreads() : 0;
    }
  }

  @Override
  public void start(Problem problem, Plan plan, List<Site> local, Consumer<Signal> coordinator) {
    byte[] encoded = ProblemCodec.encode(problem);
    synchronized (this) {
      List<Site> sites = new ArrayList<>(local);
      if (myTurn()) {
        Turn mine = new Turn(++runs, plan, encoded, coordinator, new HashMap<>());
        turn = mine;
        peers.forEach(peer -> sites.add(open(mine, peer)));
      }
      coordinator.accept(new Signal.Start(sites));
    }
  }

  @Override
  public synchronized void release() {
    if (myTurn() && turn != null) {
      turn = null;
      peers.forEach(peer -> peer.send(new Parcel.Close()));
    }
    queue.remove(Thread.currentThread());
    notifyAll();
  }

  @Override
  public synchronized void dismiss() {
    closing = true;
    List.copyOf(peers).forEach(Peer::dismiss);
    long deadline = System.nanoTime() + GOODBYE.toNanos();
    try {
      while (!peers.isEmpty() && deadline - System.nanoTime() > 0) {
        wait(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** No worker can join any more. */
  synchronized void breakDown(String cause) {
    if (!closing) {
      breakdown = cause;
      notices.accept(cause);
    }
  }

  synchronized void joined(Peer peer) {
    if (closing) {
      peer.dismiss();
      return;
    }
    peers.add(peer);
    notices.accept(
        "worker "
            + peer.name()
            + " joined with "
            + peer.threads()
            + (peer.threads() == 1 ? " thread" : " threads"));
    if (turn != null) {
      open(turn, peer);
    }
    notifyAll();
  }

  /** Takes how the worker went, as in "left". */
  synchronized void left(Peer peer, String how) {
    if (peers.remove(peer) && !closing) {
      notices.accept("worker " + peer.name() + " " + how);
    }
    Turn current = turn;
    Site site = current == null ? null : current.sites().remove(peer);
    if (current != null && site != null) {
      current.coordinator().accept(new Signal.Lost(site));
    }
    notifyAll();
  }

  /**
   * Passes on what a worker says about the current run; anything about an earlier one is dropped.
   */
  synchronized void heard(Peer peer, Parcel parcel) {
    Turn current = turn;
    Site site = current == null ? null : current.sites().get(peer);
    if (current == null || site == null) {
      return;
    }
    if (parcel instanceof Parcel.FromIsland from && from.run() == current.run()) {
      current.coordinator().accept(new Signal.Heard(from.answer()));
    } else if (parcel instanceof Parcel.Ready ready && ready.run() == current.run()) {
      current.coordinator().accept(new Signal.Joined(site));
    } else if (parcel instanceof Parcel.Unfit unfit && unfit.run() == current.run()) {
      current.sites().remove(peer);
      current.coordinator().accept(new Signal.Refused(site, unfit.cause()));
    }
  }

  private Site open(Turn current, Peer peer) {
    Site site = new RemoteSite(peer);
    current.sites().put(peer, site);
    SolverSettings settings = current.plan().settings();
    int share =
        (int)
            Math.ceil(
                (double) settings.islands()
                    * peer.threads()
                    / (settings.threads() + remoteThreads()));
    peer.send(
        new Parcel.Open(
            Brief.of(current.run(), settings.algorithm(), current.plan().setup(), share),
            current.problem()));
    return site;
  }

  private boolean myTurn() {
    return Thread.currentThread().equals(queue.peek());
  }

  private int remoteThreads() {
    return peers.stream().mapToInt(Peer::threads).sum();
  }
}
