package atoll.internal.worker.cluster;

import atoll.internal.worker.island.Causes;
import atoll.internal.worker.island.IslandGroup;
import atoll.internal.worker.stage.Stage;
import atoll.internal.worker.wire.Frame;
import atoll.internal.worker.wire.Line;
import atoll.internal.worker.wire.Mail;
import atoll.internal.worker.wire.Parcel;
import java.time.Duration;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.Cluster;
import org.jspecify.annotations.Nullable;

/**
 * A worker's end of the line: it asks to be let in, joins the cluster, and hosts one run after
 * another.
 */
@SuppressWarnings("serial") // Pekko declares its lambdas Serializable; Java serialization is off.
final class NodeActor extends AbstractBehavior<Mail> {
  /** After this much silence the worker says hello again, which a restarted coordinator answers. */
  private static final Duration DOUBT = Duration.ofSeconds(3);

  private static final int TICKS_PER_HELLO = 2;

  /** Say goodbye and stop. */
  record Leave() implements Mail {}

  private record Tick() implements Mail {}

  private record Outgoing(Parcel parcel) implements Mail {}

  private final Visit visit;
  private final Stage stage;
  private final Cluster cluster;
  private final ActorRefResolver resolver;
  private final Line line = new Line(this::transmit, this::onParcel);
  private @Nullable ActorRef<Mail> link;
  private @Nullable Guest guest;
  private long ticks;

  private NodeActor(ActorContext<Mail> context, Visit visit, Stage stage) {
    super(context);
    this.visit = visit;
    this.stage = stage;
    cluster = Cluster.get(context.getSystem());
    resolver = ActorRefResolver.get(context.getSystem());
  }

  static Behavior<Mail> create(Visit visit, Stage stage) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), Duration.ZERO, Line.TICK);
          return Behaviors.setup(context -> new NodeActor(context, visit, stage));
        });
  }

  @Override
  public Receive<Mail> createReceive() {
    return newReceiveBuilder()
        .onAnyMessage(this::onMail)
        .onSignal(
            PostStop.class,
            stopped -> {
              closeGuest();
              visit.parting.complete(
                  new Visit.Parting(Visit.Outcome.LOST, "this worker's actor system stopped"));
              return this;
            })
        .build();
  }

  private Behavior<Mail> onMail(Mail mail) {
    try {
      if (mail instanceof Frame frame) {
        onFrame(frame);
      } else if (mail instanceof Outgoing outgoing) {
        line.send(outgoing.parcel());
      } else if (mail instanceof Tick) {
        onTick();
      } else if (mail instanceof Leave) {
        leave(Visit.Outcome.LEFT, "it was stopped");
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      leave(Visit.Outcome.LOST, Causes.of(e));
    }
    return visit.parting.isDone() ? Behaviors.stopped() : this;
  }

  private void onFrame(Frame frame) {
    if (frame instanceof Frame.Welcome welcome) {
      onWelcome(resolver.resolveActorRef(welcome.link()));
    } else if (frame instanceof Frame.Refusal refusal) {
      leave(Visit.Outcome.REFUSED, refusal.reason());
    } else if (frame instanceof Frame.Bye bye) {
      link = null;
      leave(bye.planned() ? Visit.Outcome.DISMISSED : Visit.Outcome.LOST, bye.reason());
    } else if (link != null) {
      line.receive(frame);
    }
  }

  private void onWelcome(ActorRef<Mail> offered) {
    if (link == null) {
      link = offered;
      visit.welcomed = true;
      line.greet();
      cluster.join(offered.path().address());
      int threads = visit.settings.threads();
      visit.notices.accept(
          "joined "
              + Network.nameOf(offered.path().address())
              + " as "
              + Network.nameOf(cluster.selfAddress())
              + ", with "
              + threads
              + (threads == 1 ? " thread" : " threads"));
    } else if (!link.equals(offered)) {
      leave(Visit.Outcome.LOST, "it was restarted, or had given this worker up");
    }
  }

  private void onTick() {
    if (stage.mishaps() > 0) {
      leave(Visit.Outcome.LOST, "this worker ran out of memory");
      return;
    }
    if ((link == null || line.silentFor(DOUBT)) && ticks++ % TICKS_PER_HELLO == 0) {
      sayHello();
    }
    if (link != null) {
      line.tick();
      if (line.silentFor(Line.PATIENCE)) {
        leave(Visit.Outcome.LOST, "no word for " + Line.PATIENCE.toSeconds() + " s");
      } else if (cluster.isTerminated()) {
        leave(Visit.Outcome.LOST, "it had given this worker up");
      }
    }
  }

  private void sayHello() {
    Frame hello =
        new Frame.Hello(
            Frame.VERSION,
            resolver.toSerializationFormat(getContext().getSelf()),
            cluster.selfUniqueAddress().longUid(),
            visit.settings.threads());
    for (Endpoint name : visit.names) {
      resolver
          .<Mail>resolveActorRef("pekko://" + Frame.SYSTEM + "@" + name + "/user/" + Frame.GATEWAY)
          .tell(hello);
    }
  }

  private void onParcel(Parcel parcel) {
    if (parcel instanceof Parcel.ToIsland to && guest != null) {
      guest.send(to.command());
    } else if (parcel instanceof Parcel.Open open) {
      closeGuest();
      ActorRef<Mail> self = getContext().getSelf();
      guest =
          new Guest(
              stage,
              IslandGroup.pool(visit.settings.threads(), visit.epochThreads),
              answer -> self.tell(new Outgoing(answer)));
      guest.open(open, visit.notices);
    } else if (parcel instanceof Parcel.Close) {
      closeGuest();
      visit.notices.accept("the run is over");
      if (visit.settings.once()) {
        leave(Visit.Outcome.LEFT, "it has done its one run");
      }
    }
  }

  private void leave(Visit.Outcome outcome, String reason) {
    closeGuest();
    transmit(new Frame.Bye(outcome != Visit.Outcome.LOST, reason));
    visit.parting.complete(new Visit.Parting(outcome, reason));
  }

  private void transmit(Frame frame) {
    if (link != null) {
      link.tell(frame);
    }
  }

  private void closeGuest() {
    if (guest != null) {
      guest.close();
      guest = null;
    }
  }
}
