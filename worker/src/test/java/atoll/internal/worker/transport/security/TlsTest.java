package atoll.internal.worker.transport.security;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.worker.runtime.ActorSystems;
import atoll.internal.worker.transport.ConnectionProbe;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLException;
import org.apache.pekko.actor.ActorIdentity;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.Identify;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.pattern.Patterns;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsTest {
  private static final String HOST = "127.0.0.1";
  private static Path key;
  private static Path otherKey;
  private static ActorSystem server;
  private static int port;

  @BeforeAll
  static void listen(@TempDir Path folder) {
    key = folder.resolve("key");
    otherKey = folder.resolve("other");
    ClusterKey.generate(key);
    ClusterKey.generate(otherKey);
    server = system();
    port = ((ExtendedActorSystem) server).provider().getDefaultAddress().getPort().orElseThrow();
  }

  @AfterAll
  static void stop() {
    server.terminate();
    server.getWhenTerminated().toCompletableFuture().join();
  }

  private static ActorSystem system() {
    return ActorSystem.create(
        "tls",
        Tls.config(key)
            .withFallback(
                ConfigFactory.parseString(
                    """
        pekko.loglevel = OFF
        pekko.stdout-loglevel = OFF
        pekko.actor.provider = remote
        pekko.remote.artery.canonical { hostname = "127.0.0.1", port = 0 }
        """))
            .withFallback(ConfigFactory.defaultReference()));
  }

  @Test
  void nodesWithOneKeyExchangeMessages() throws Exception {
    ActorSystem client = system();
    try {
      Object reply =
          Patterns.ask(
                  client.actorSelection("pekko://tls@" + HOST + ":" + port + "/user"),
                  new Identify(1),
                  Duration.ofMinutes(2))
              .toCompletableFuture()
              .get();
      assertThat(((ActorIdentity) reply).getActorRef()).isPresent();
    } finally {
      client.terminate();
      client.getWhenTerminated().toCompletableFuture().join();
    }
  }

  @Test
  void aClientThatTrustsTheServerButLacksTheKeyIsTurnedAway() throws Exception {
    assertThat(admits(ClusterKey.load(key).sslContext())).isTrue();
    assertThat(admits(trustingTheServer(null))).isFalse();
    assertThat(admits(trustingTheServer(ClusterKey.load(otherKey).keyManagers()))).isFalse();
  }

  @Test
  void theDiagnosisNamesWhatIsWrong() throws IOException {
    assertThat(Tls.diagnose(HOST, port, key)).isEmpty();
    assertThat(Tls.diagnose(HOST, port, otherKey).orElseThrow()).contains("different cluster key");
    assertThat(Tls.diagnose(HOST, port, null).orElseThrow()).contains("--key");
    ActorSystem plain = ConnectionProbe.node(false);
    try {
      int plainPort = Cluster.get(plain).selfAddress().getPort().orElseThrow();
      assertThat(Tls.diagnose(HOST, plainPort, key).orElseThrow())
          .contains("does not answer with TLS");
    } finally {
      ActorSystems.stop(plain);
    }
  }

  private static SSLContext trustingTheServer(KeyManager[] own) throws GeneralSecurityException {
    SSLContext context = SSLContext.getInstance(Tls.PROTOCOL);
    context.init(own, new SameKeyOnly[] {ClusterKey.load(key).trustManager()}, null);
    return context;
  }

  /**
   * Runs a handshake in memory, and says whether the server's side of it ends with a known peer.
   */
  private static boolean admits(SSLContext clientContext) {
    SSLEngine client = clientContext.createSSLEngine();
    client.setUseClientMode(true);
    SSLEngine listener = new KeyedEngines(server).createServerSSLEngine(HOST, port);
    ByteBuffer toServer = ByteBuffer.allocate(1 << 16);
    ByteBuffer toClient = ByteBuffer.allocate(1 << 16);
    try {
      for (int step = 0; step < 30; step++) {
        advance(client, toClient, toServer);
        advance(listener, toServer, toClient);
      }
      return listener.getSession().isValid();
    } catch (SSLException refused) {
      return false;
    }
  }

  private static void advance(SSLEngine engine, ByteBuffer in, ByteBuffer out) throws SSLException {
    engine.wrap(ByteBuffer.allocate(0), out);
    engine.unwrap(in.flip(), ByteBuffer.allocate(1 << 16));
    in.compact();
    for (Runnable task = engine.getDelegatedTask();
        task != null;
        task = engine.getDelegatedTask()) {
      task.run();
    }
  }
}
