package atoll.internal.worker.transport;

import atoll.internal.engine.support.InputException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A host and a port.
 *
 * @param host a name or a number, without brackets
 * @param port 0 for any free one
 */
public record Endpoint(String host, int port) {
  private static final Pattern FORM =
      Pattern.compile("(?:\\[([0-9a-fA-F:.]+)]|([\\w.-]+))(?::(\\d{1,5}))?");
  private static final int LAST_PORT = 65_535;

  /** Reads HOST:PORT, which was given for the option. */
  public static Endpoint parse(String option, String text) {
    Endpoint endpoint = parse(option, text, -1);
    if (endpoint.port < 0) {
      throw malformed(option, text);
    }
    return endpoint;
  }

  /** Reads HOST or HOST:PORT. */
  public static Endpoint parse(String option, String text, int usualPort) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw malformed(option, text);
    }
    String host =
        (parts.group(1) == null ? parts.group(2) : parts.group(1)).toLowerCase(Locale.ROOT);
    int port = parts.group(3) == null ? usualPort : Integer.parseInt(parts.group(3));
    if (port > LAST_PORT) {
      throw malformed(option, text);
    }
    // Artery compares addresses as text, so the two names of this machine must become one.
    return new Endpoint(host.equals("localhost") ? "127.0.0.1" : host, port);
  }

  public static Endpoint of(InetAddress address, int port) {
    // A scope, after the percent sign, means nothing to another machine.
    return new Endpoint(address.getHostAddress().replaceFirst("%.*", ""), port);
  }

  /** The host's address, or null if the name is unknown. */
  public @Nullable InetAddress resolve() {
    return new InetSocketAddress(host, port).getAddress();
  }

  public boolean loopback() {
    InetAddress address = resolve();
    return address != null && address.isLoopbackAddress();
  }

  /** Whether it stands for every interface, as 0.0.0.0 does. */
  public boolean wildcard() {
    InetAddress address = resolve();
    return address != null && address.isAnyLocalAddress();
  }

  /** The host as it stands in an actor's address. */
  String bracketed() {
    return host.contains(":") ? "[" + host + "]" : host;
  }

  @Override
  public String toString() {
    return bracketed() + ":" + port;
  }

  private static InputException malformed(String option, String text) {
    return new InputException(
        option + " must be HOST:PORT, such as 127.0.0.1:7355, not '" + text + "'");
  }
}
