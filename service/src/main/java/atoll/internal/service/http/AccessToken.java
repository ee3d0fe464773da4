package atoll.internal.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.engine.support.InputException;
import atoll.internal.service.job.Digests;
import atoll.internal.worker.transport.security.SecretFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * The secret that lets a client in. A browser gives it once and gets a cookie that is derived from
 * it and only reads, since a cookie also goes to every other port of the same host.
 */
public final class AccessToken {
  private static final String WHAT = "token";
  private static final Pattern FORM = Pattern.compile("[A-Za-z0-9._~+/=-]{16,512}");
  private static final int RANDOM_BYTES = 32;

  private final String token;
  private final String cookie;

  private AccessToken(String token) {
    this.token = token;
    cookie = Digests.sha256(("page " + token).getBytes(UTF_8));
  }

  /** The one in the file, or else a new one that is written there for its owner alone. */
  static AccessToken keptIn(Path file) throws IOException {
    // A kill may have come between making the file and writing it.
    if (Files.exists(file) && Files.size(file) == 0) {
      Files.delete(file);
    }
    if (!Files.exists(file)) {
      byte[] bytes = new byte[RANDOM_BYTES];
      new SecureRandom().nextBytes(bytes);
      SecretFile.create(file, WHAT, HexFormat.of().formatHex(bytes) + "\n");
    }
    SecretFile.requirePrivate(file, WHAT);
    return new AccessToken(read(file));
  }

  /** Throws {@link InputException} unless the file holds a token. */
  public static String read(Path file) {
    // Windows may have saved it with a byte order mark, or as UTF-16.
    String token =
        SecretFile.read(file, WHAT).replaceFirst("^\uFFFD+", "").replace("\0", "").strip();
    if (!FORM.matcher(token).matches()) {
      throw new InputException(
          file + ": this is not a token, which is one word of 16 to 512 letters and digits");
    }
    return token;
  }

  boolean is(String given) {
    return same(token, given);
  }

  String cookie() {
    return cookie;
  }

  boolean isCookie(String given) {
    return same(cookie, given);
  }

  /** In a time that does not tell where they differ. */
  private static boolean same(String secret, String given) {
    return MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
  }
}
