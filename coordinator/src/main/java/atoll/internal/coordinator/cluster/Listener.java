package atoll.internal.coordinator.cluster;

import atoll.internal.worker.cluster.ClusterSettings;
import atoll.internal.worker.cluster.Endpoint;
import atoll.internal.worker.cluster.Network;
import atoll.internal.worker.island.Causes;
import atoll.internal.worker.stage.Stage;
import atoll.internal.worker.wire.Frame;
import java.util.function.Consumer;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.cluster.Cluster;

/** Opens a coordinator to workers. */
public final class Listener {
  private Listener() {}

  /**
   * Checks the settings now and boots the cluster in the background, as the stage's actor system.
   *
   * @throws InputException if the address is malformed, taken or unprotected, or the key is bad
   */
  public static Workers open(ClusterSettings settings, Stage stage, Consumer<String> notices) {
    Endpoint listen = Endpoint.parse("--listen", settings.listen());
    Network network = new Network(listen, settings.bind(), settings.key(), settings.insecure());
    Roster roster = new Roster(settings.minWorkers(), notices);
    stage.boot(
        () -> {
          ActorSystem system;
          try {
            system = network.start(true);
          } catch (RuntimeException e) {
            roster.breakDown("cannot listen on " + listen + ": " + Causes.of(e));
            throw e;
          }
          system.registerOnTermination(
              () -> roster.breakDown("the cluster stopped, most likely for lack of memory"));
          Adapter.spawn(system, GatewayActor.create(roster, notices), Frame.GATEWAY);
          String address = Network.nameOf(Cluster.get(system).selfAddress());
          notices.accept(
              "listening on "
                  + address
                  + "; add workers with: atoll worker --join "
                  + address
                  + (settings.key() != null
                      ? " --key FILE"
                      : settings.insecure() ? " --insecure" : ""));
          return system;
        });
    return roster;
  }
}
