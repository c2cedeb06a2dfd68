package org.quipu.statistics;

/**
 * The tokens of a single server that has one colour and serves it in order of arrival. Nothing that
 * it reports depends on how arrivals and departures alternate, so it can take them in bulk.
 */
public final class FifoPopulation extends QueuePopulation {
  /** The queue that knows when its tokens came. */
  public interface Line {
    /** The sum of the times that the tokens now present have spent here. */
    double timeSpent(double now);
  }

  private final Line line;

  public FifoPopulation(Line line) {
    super(1, null);
    this.line = line;
  }

  /**
   * Has the effect of many calls of {@link #enter} and {@link #leave}, except on the extremes.
   *
   * @param first the position of the oldest token, which may have been here before
   * @param gone the position of the first token that stays
   * @param end the position after the last token
   */
  public void pass(double[] arrived, double[] departed, int first, int gone, int end) {
    double allStays = stays;
    double services = occupiedTime;
    double free = serviceStart();
    for (int token = first; token < gone; token++) {
      double start = Math.max(free, arrived[token]);
      free = departed[token];
      allStays += free - arrived[token];
      services += free - start;
    }
    stays = allStays;
    occupiedTime = services;
    countedUntil = Double.doubleToRawLongBits(gone < end ? Math.max(free, arrived[gone]) : free);
    arrivals += (long) end - first - count;
    count = (long) end - gone;
  }

  /** When the service of the oldest token began or, without one, when the last ended. */
  public double serviceStart() {
    return Double.longBitsToDouble(countedUntil);
  }

  @Override
  public double tokenTime(double now) {
    return stays + line.timeSpent(now);
  }
}
