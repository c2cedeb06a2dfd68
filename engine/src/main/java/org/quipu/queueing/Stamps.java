package org.quipu.queueing;

/** Moves the few timestamps of a token. */
public final class Stamps {
  private Stamps() {}

  /** Most tokens have one, for which {@code System.arraycopy} costs several times the move. */
  public static void copy(double[] from, int fromStart, double[] to, int toStart, int columns) {
    if (columns == 1) {
      to[toStart] = from[fromStart];
    } else if (columns == 2) {
      to[toStart] = from[fromStart];
      to[toStart + 1] = from[fromStart + 1];
    } else {
      System.arraycopy(from, fromStart, to, toStart, columns);
    }
  }
}
