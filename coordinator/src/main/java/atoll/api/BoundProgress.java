package atoll.api;

/** News that a search's lower bound has risen, or its open subproblems have changed. */
public final class BoundProgress {
  private final double lowerBound;
  private final double length;
  private final int openSubproblems;

  BoundProgress(double lowerBound, double length, int openSubproblems) {
    this.lowerBound = lowerBound;
    this.length = length;
    this.openSubproblems = openSubproblems;
  }

  /** A length that no tour is under, in the problem's units. */
  public double lowerBound() {
    return lowerBound;
  }

  /** The best tour's length. It is infinite while every tour found is late or forbidden. */
  public double length() {
    return length;
  }

  /** The cases that branch and cut has yet to close; 0 also where it does not run. */
  public int openSubproblems() {
    return openSubproblems;
  }
}
