package atoll.internal.formats.text;

/**
 * How sure the reading of a file is. Every reader keeps one rule: <b>no silent guess</b>. It takes
 * what the file or the user declares, then what is evident, and only then guesses, through {@link
 * Reading#guess}. Where the titles say that a guess would be wrong, it refuses.
 */
public enum Certainty {
  /** The file or an option says what it is: titles, a TSPLIB header, a known reply. */
  DECLARED,
  /** Nothing else would have this shape, such as a square with a zero diagonal. */
  EVIDENT,
  /** Another reading is possible. A warning names it, and the option that settles it. */
  GUESSED
}
