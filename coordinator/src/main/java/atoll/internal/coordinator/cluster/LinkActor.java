package atoll.internal.coordinator.cluster;

import atoll.internal.worker.cluster.Network;
import atoll.internal.worker.island.Causes;
import atoll.internal.worker.wire.Frame;
import atoll.internal.worker.wire.Line;
import atoll.internal.worker.wire.Mail;
import atoll.internal.worker.wire.Parcel;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's end of the line to one worker. Encoding happens here, so the workers' traffic
 * is spread over threads and stays off the coordinator actor.
 */
@SuppressWarnings("serial") // Pekko declares its lambdas Serializable; Java serialization is off.
final class LinkActor extends AbstractBehavior<Mail> {
  /** The cluster's failure detector has given the worker up. */
  record Unreachable() implements Mail {}

  private record Tick() implements Mail {}

  private record Outgoing(Parcel parcel) implements Mail {}

  private record Dismiss() implements Mail {}

  private final ActorRef<Mail> worker;
  private final Roster roster;
  private final Line line;
  private final Peer peer;

  /** Whether the worker has shown that it can hear this link. */
  private boolean confirmed;

  private @Nullable String parting;

  private LinkActor(ActorContext<Mail> context, ActorRef<Mail> worker, int threads, Roster roster) {
    super(context);
    this.worker = worker;
    this.roster = roster;
    line = new Line(this::transmit, this::onParcel);
    peer = new Handle(Network.nameOf(worker.path().address()), threads, context.getSelf(), line);
  }

  static Behavior<Mail> create(ActorRef<Mail> worker, int threads, Roster roster) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  timers.startTimerWithFixedDelay(new Tick(), Line.TICK);
                  return new LinkActor(context, worker, threads, roster);
                }));
  }

  @Override
  public Receive<Mail> createReceive() {
    return newReceiveBuilder()
        .onSignal(
            PostStop.class,
            stopped -> {
              roster.left(peer, parting == null ? "was lost" : parting);
              return this;
            })
        .onAnyMessage(this::onMail)
        .build();
  }

  private Behavior<Mail> onMail(Mail mail) {
    try {
      if (mail instanceof Outgoing outgoing) {
        line.send(outgoing.parcel());
      } else if (mail instanceof Frame.Bye bye) {
        parting = (bye.planned() ? "left: " : "broke off: ") + bye.reason();
      } else if (mail instanceof Frame frame) {
        onFrame(frame);
      } else if (mail instanceof Tick) {
        line.tick();
        if (line.silentFor(Line.PATIENCE)) {
          drop("no word for " + Line.PATIENCE.toSeconds() + " s");
        }
      } else if (mail instanceof Unreachable) {
        drop("its heartbeats stopped");
      } else if (mail instanceof Dismiss) {
        transmit(new Frame.Bye(true, "it closed"));
        parting = "was dismissed";
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      drop(Causes.of(e));
    }
    return parting == null ? this : Behaviors.stopped();
  }

  private void onFrame(Frame frame) {
    if (!confirmed) {
      confirmed = true;
      roster.joined(peer);
    }
    line.receive(frame);
  }

  private void onParcel(Parcel parcel) {
    roster.heard(peer, parcel);
  }

  /**
   * Until then the worker may still be talking to an earlier link, whose chunks have other numbers.
   */
  private void transmit(Frame frame) {
    if (confirmed) {
      worker.tell(frame);
    }
  }

  private void drop(String reason) {
    transmit(new Frame.Bye(false, "it gave this worker up (" + reason + ")"));
    parting = "was lost: " + reason;
  }

  private record Handle(String name, int threads, ActorRef<Mail> link, Line line) implements Peer {
    @Override
    public void send(Parcel parcel) {
      link.tell(new Outgoing(parcel));
    }

    @Override
    public void dismiss() {
      link.tell(new Dismiss());
    }

    @Override
    public long bytesSent() {
      return line.bytesSent();
    }

    @Override
    public long bytesReceived() {
      return line.bytesReceived();
    }
  }
}
