package atoll.internal.coordinator.cluster;

import atoll.internal.worker.protocol.Build;
import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.protocol.LinkMessage;
import atoll.internal.worker.runtime.Recipient;
import atoll.internal.worker.transport.Network;
import atoll.internal.worker.transport.security.KeyedEngines;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.SupervisorStrategy;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.UniqueAddress;

/**
 * Admits workers and is the only one in the cluster that downs a member, so the coordinator's side
 * of any split always survives. A worker counts from its first word, not from the leader's
 * decision, which one unreachable member would hold up.
 */
@SuppressWarnings("serial") // Pekko declares its lambdas Serializable; Java serialization is off.
final class GatewayActor extends AbstractBehavior<LinkMessage> {
  private static final Duration REVIEW = Duration.ofMillis(500);

  /** A review this late shows that this process was paused, and so could hear no heartbeat. */
  private static final Duration PAUSE = Duration.ofSeconds(2);

  /** The reviews after a pause in which heartbeats may resume. */
  private static final int REVIEWS_AFTER_PAUSE = 10;

  private static final int MOST_THREADS = 1 << 16;
  private static final int MOST_REFUSALS = 100;

  private record Review() implements LinkMessage {}

  private record LinkEnded(UniqueAddress worker) implements LinkMessage {}

  private final Map<UniqueAddress, ActorRef<LinkMessage>> links = new HashMap<>();
  private final Set<UniqueAddress> refused = new HashSet<>();
  private final Recipient<RegistryMessage> registry;
  private final Consumer<String> notices;
  private final Cluster cluster;
  private final ActorRefResolver resolver;
  private long reviewedAt = System.nanoTime();
  private int lenientReviews;

  private GatewayActor(
      ActorContext<LinkMessage> context,
      Recipient<RegistryMessage> registry,
      Consumer<String> notices) {
    super(context);
    this.registry = registry;
    this.notices = notices;
    cluster = Cluster.get(context.getSystem());
    resolver = ActorRefResolver.get(context.getSystem());
    cluster.join(cluster.selfAddress());
    Adapter.toClassic(context.getSystem())
        .eventStream()
        .subscribe(Adapter.toClassic(context.getSelf()), KeyedEngines.HandshakeFailed.class);
  }

  static Behavior<LinkMessage> create(
      Recipient<RegistryMessage> registry, Consumer<String> notices) {
    return Behaviors.supervise(
            Behaviors.<LinkMessage>withTimers(
                timers -> {
                  timers.startTimerWithFixedDelay(new Review(), REVIEW);
                  return Behaviors.setup(context -> new GatewayActor(context, registry, notices));
                }))
        .onFailure(SupervisorStrategy.resume());
  }

  @Override
  public Receive<LinkMessage> createReceive() {
    return newReceiveBuilder()
        .onMessage(Frame.Hello.class, this::onHello)
        .onMessage(Review.class, review -> onReview())
        .onMessage(LinkEnded.class, this::onLinkEnded)
        .onMessage(KeyedEngines.HandshakeFailed.class, failed -> onHandshakeFailed())
        .build();
  }

  private Behavior<LinkMessage> onHello(Frame.Hello hello) {
    ActorRef<LinkMessage> worker = resolver.resolveActorRef(hello.worker());
    UniqueAddress id = new UniqueAddress(worker.path().address(), hello.uid());
    if (!Build.matches(hello.version())) {
      String versions =
          "the coordinator is Atoll " + Build.OWN + " and the worker is " + hello.version();
      worker.tell(new Frame.Refusal(versions + "; copy one build to every node"));
      if (refused.size() < MOST_REFUSALS && refused.add(id)) {
        notices.accept("refused worker " + Network.nameOf(id.address()) + ": " + versions);
      }
    } else if (hello.threads() < 1 || hello.threads() > MOST_THREADS) {
      worker.tell(new Frame.Refusal("a worker needs from 1 to " + MOST_THREADS + " threads"));
    } else {
      ActorRef<LinkMessage> link =
          links.computeIfAbsent(id, unused -> openLink(id, worker, hello.threads()));
      worker.tell(new Frame.Welcome(resolver.toSerializationFormat(link)));
    }
    return this;
  }

  private ActorRef<LinkMessage> openLink(
      UniqueAddress id, ActorRef<LinkMessage> worker, int threads) {
    // A new system at a known address means that the old one is dead.
    links.forEach(
        (other, link) -> {
          if (other.address().equals(id.address())) {
            link.tell(new Frame.Bye(false, "it was restarted"));
          }
        });
    ActorRef<LinkMessage> link =
        getContext().spawnAnonymous(LinkActor.create(worker, threads, registry));
    getContext().watchWith(link, new LinkEnded(id));
    return link;
  }

  private Behavior<LinkMessage> onLinkEnded(LinkEnded ended) {
    links.remove(ended.worker());
    return onReview();
  }

  private Behavior<LinkMessage> onHandshakeFailed() {
    registry.tell(new RegistryMessage.KeyRefused());
    return this;
  }

  private Behavior<LinkMessage> onReview() {
    long now = System.nanoTime();
    lenientReviews =
        now - reviewedAt > PAUSE.toNanos() ? REVIEWS_AFTER_PAUSE : Math.max(0, lenientReviews - 1);
    reviewedAt = now;
    for (Member member : cluster.state().getMembers()) {
      if (member.uniqueAddress().equals(cluster.selfUniqueAddress())
          || member.status().equals(MemberStatus.down())) {
        continue;
      }
      ActorRef<LinkMessage> link = links.get(member.uniqueAddress());
      if (link == null) {
        cluster.down(member.address());
      } else if (lenientReviews == 0 && !cluster.failureDetector().isAvailable(member.address())) {
        // This node's own detector: that two workers cannot reach each other harms no run.
        link.tell(new LinkActor.Unreachable());
      }
    }
    return this;
  }
}
