package org.quipu.statistics;

/**
 * The tokens of a single server that has one colour and serves it in order of arrival. Its
 * integrals are sums over tokens instead of events, so they can be taken without merging the
 * arrivals with the departures.
 */
public final class FifoPopulation extends Population {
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

  @Override
  public void enter(double now) {
    if (count == 0) {
      changed = now;
    }
    arrivals++;
    if (++count > max) {
      max = count;
    }
  }

  @Override
  public void leave(double arrived, double now) {
    tokenTime += now - arrived;
    occupiedTime += now - changed;
    changed = now;
    if (--count < min) {
      min = count;
    }
  }

  /**
   * Has the effect of many calls of {@link #enter} and {@link #leave}, except on the extremes.
   *
   * @param first the position of the oldest token, which may have been here before
   * @param gone the position of the first token that stays
   * @param end the position after the last token
   */
  public void pass(double[] arrived, double[] departed, int first, int gone, int end) {
    double stays = tokenTime;
    double services = occupiedTime;
    double free = changed;
    for (int token = first; token < gone; token++) {
      double start = Math.max(free, arrived[token]);
      free = departed[token];
      stays += free - arrived[token];
      services += free - start;
    }
    tokenTime = stays;
    occupiedTime = services;
    changed = gone < end ? Math.max(free, arrived[gone]) : free;
    arrivals += end - first - count;
    count = (long) end - gone;
  }

  /** When the service of the oldest token began; there must be one. */
  public double serviceStart() {
    return changed;
  }

  @Override
  public double tokenTime(double now) {
    return tokenTime + line.timeSpent(now);
  }

  @Override
  public double busyTime(double now) {
    return occupiedTime(now);
  }
}
