package atoll.internal.worker.runtime;

import atoll.internal.engine.support.InputException;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.PoisonPill;
import org.slf4j.LoggerFactory;

/** Starts and stops actor systems that take no settings from the application around them. */
public final class ActorSystems {
  private static final Duration ORDERLY = Duration.ofSeconds(3);
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private ActorSystems() {}

  /** Boots a system, with these settings over the common ones. */
  public static ActorSystem start(String name, Config settings) {
    ClassLoader loader = ActorSystems.class.getClassLoader();
    try {
      Config config =
          settings
              .withFallback(logging())
              .withFallback(ConfigFactory.parseResources(loader, "atoll/actors.conf"))
              .withFallback(ConfigFactory.parseResources(loader, "reference.conf"))
              .withFallback(ConfigFactory.parseMap(Map.of("user.dir", ".")))
              .resolve();
      return ActorSystem.create(name, config, loader);
    } catch (ConfigException.Missing | ConfigException.UnresolvedSubstitution e) {
      throw new InputException(
          "Pekko's defaults are incomplete; a shaded jar must append every reference.conf, as docs/api.md shows",
          e);
    } catch (RuntimeException | LinkageError e) {
      Optional<String> cause = diagnose(e);
      if (cause.isPresent()) {
        throw new InputException(cause.get(), e);
      }
      throw e;
    }
  }

  /** What the user can mend, if that is why Pekko did not boot. */
  static Optional<String> diagnose(Throwable failure) {
    String said = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    boolean mixed =
        (failure instanceof IncompatibleClassChangeError || failure instanceof NoClassDefFoundError)
            ? said.matches("(?!Could not initialize).*org[./]apache[./]pekko.*")
            : (failure instanceof IllegalStateException && said.contains("version"));
    return mixed
        ? Optional.of(
            "Pekko's libraries do not fit together; give them one version by importing pekko-bom, as docs/api.md shows ("
                + said
                + ")")
        : TrimmedRuntime.advice(failure);
  }

  /** Stops a system and waits for its threads. An interrupt ends the wait and is kept. */
  public static void stop(ActorSystem system) {
    try {
      system.terminate();
      awaitTermination(system);
      String prefix = system.name() + "-";
      DaemonThreads.join(
          Thread.getAllStackTraces().keySet().stream()
              .filter(thread -> thread.getName().startsWith(prefix))
              .toList(),
          Duration.ofSeconds(2));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      LoggerFactory.getLogger(ActorSystems.class).warn("the actor system did not stop", e);
    }
  }

  /**
   * Artery frees its port only after its streams have ended, which one to a vanished node may never
   * do. Closing the sockets ends both.
   */
  private static void awaitTermination(ActorSystem system)
      throws InterruptedException, ExecutionException, TimeoutException {
    Future<?> terminated = system.getWhenTerminated().toCompletableFuture();
    try {
      terminated.get(ORDERLY.toSeconds(), TimeUnit.SECONDS);
    } catch (TimeoutException stuck) {

      system.actorSelection("/system/IO-TCP").tell(PoisonPill.getInstance(), ActorRef.noSender());
      terminated.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }
  }

  private static Config logging() {
    String level = System.getenv("ATOLL_LOG");
    if (level == null || level.isBlank()) {
      return ConfigFactory.empty();
    }
    return ConfigFactory.parseMap(
        Map.of(
            "pekko.loggers", List.of("org.apache.pekko.event.slf4j.Slf4jLogger"),
            "pekko.logging-filter", "org.apache.pekko.event.slf4j.Slf4jLoggingFilter",
            "pekko.loglevel", "DEBUG"));
  }
}
