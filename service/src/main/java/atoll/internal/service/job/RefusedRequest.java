package atoll.internal.service.job;

/** A request that the service turns down, with the HTTP status that says why. */
public final class RefusedRequest extends RuntimeException {
  public static final int BAD = 400;
  public static final int UNAUTHORIZED = 401;
  public static final int UNKNOWN = 404;
  public static final int WRONG_METHOD = 405;
  public static final int CONFLICT = 409;
  public static final int GONE = 410;
  public static final int TOO_LARGE = 413;
  public static final int TOO_MANY = 429;
  public static final int UNAVAILABLE = 503;
  public static final int NO_ROOM = 507;

  private static final long serialVersionUID = 1;

  private final int status;

  public RefusedRequest(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  public int status() {
    return status;
  }

  /** Whether the fault lies in the request, so that sending it again later will not help. */
  public boolean permanent() {
    return status / 100 <= 4 && status != TOO_MANY;
  }
}
