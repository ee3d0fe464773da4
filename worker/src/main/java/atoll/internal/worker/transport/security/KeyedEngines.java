package atoll.internal.worker.transport.security;

import atoll.internal.worker.protocol.LinkMessage;
import java.nio.file.Path;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSession;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.remote.artery.tcp.SSLEngineProvider;
import scala.Option;

/** Gives Artery its TLS engines. Pekko makes it by name, from {@link Tls#config}. */
public final class KeyedEngines implements SSLEngineProvider {
  static final String KEY_SETTING = "atoll.cluster-key";

  /** Goes to the system's event stream when a connection does not prove that it holds the key. */
  public record HandshakeFailed() implements LinkMessage {}

  private final SSLContext context;
  private final ActorSystem system;

  public KeyedEngines(ActorSystem system) {
    this.system = system;
    context =
        ClusterKey.load(Path.of(system.settings().config().getString(KEY_SETTING))).sslContext();
  }

  @Override
  public SSLEngine createServerSSLEngine(String host, int port) {
    SSLEngine engine = engine(false);
    engine.setNeedClientAuth(true);
    return new ReportingEngine(engine, () -> system.eventStream().publish(new HandshakeFailed()));
  }

  @Override
  public SSLEngine createClientSSLEngine(String host, int port) {
    return engine(true);
  }

  // The key is the whole identity, so there is no host name to check after the handshake.
  @Override
  public Option<Throwable> verifyClientSession(String host, SSLSession session) {
    return Option.empty();
  }

  @Override
  public Option<Throwable> verifyServerSession(String host, SSLSession session) {
    return Option.empty();
  }

  private SSLEngine engine(boolean client) {
    SSLEngine engine = context.createSSLEngine();
    engine.setUseClientMode(client);
    engine.setEnabledProtocols(new String[] {Tls.PROTOCOL});
    return engine;
  }
}
