package atoll.internal.engine.support;

/** Bad input or usage. The message is complete and is shown to the user as it is. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** An error in a file, as {@code file:line: cause}; lines count from 1. */
  public static InputException at(String file, long line, String cause) {
    return new InputException(file + ":" + line + ": " + cause);
  }
}
