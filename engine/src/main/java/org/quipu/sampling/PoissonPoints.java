package org.quipu.sampling;

import java.util.Arrays;

/**
 * The possible completions of exponential servers: a Poisson process over model time and a height,
 * which is fixed by its key and can be entered at any time. While s servers are at work, the points
 * below the height s are completions. So more servers see all that fewer see.
 *
 * <p>The heights are cut into bands that double, and each band's time into windows, whose points
 * follow from the window's number.
 */
public final class PoissonPoints {
  private static final double POINTS_PER_WINDOW = 4;
  private static final double LONGEST_GAP = 1e290;

  /** Beyond so many windows, the clock cannot tell the points of one apart. */
  private static final double MOST_WINDOWS = 0x1p48;

  private final long key;
  private final double meanGap;
  private Cursor[] bands = {};
  private final Cursor ahead = new Cursor(0);
  private double foundHeight;

  /** One point of a band. */
  private final class Cursor {
    int band;
    double gap;
    long window = -1;
    long windowKey;
    long drawn;
    double time = Double.NEGATIVE_INFINITY;

    Cursor(int band) {
      this.band = band;
      gap = meanGap / width();
    }

    double floor() {
      return band == 0 ? 0 : width();
    }

    double width() {
      return band == 0 ? 1 : (double) (1L << (band - 1));
    }

    double height() {
      return floor() + width() * KeyedRandom.uniform(KeyedRandom.derive(windowKey, -drawn - 1));
    }

    void copy(Cursor other) {
      band = other.band;
      gap = other.gap;
      window = other.window;
      windowKey = other.windowKey;
      drawn = other.drawn;
      time = other.time;
    }

    void open(long number) {
      window = number;
      windowKey = KeyedRandom.derive(KeyedRandom.derive(key, band), number);
      drawn = 0;
      time = (double) number * (POINTS_PER_WINDOW * gap);
    }

    void step() {
      time += gap * KeyedRandom.exponential(KeyedRandom.derive(windowKey, drawn++));
      while (time >= (double) (window + 1) * (POINTS_PER_WINDOW * gap)) {
        open(window + 1);
        time += gap * KeyedRandom.exponential(KeyedRandom.derive(windowKey, drawn++));
      }
    }

    /** Moves to the first point after a time; false if the clock is too coarse to have one. */
    boolean pass(double now) {
      double windows = now / (POINTS_PER_WINDOW * gap);
      if (!(windows < MOST_WINDOWS)) {
        return false;
      }
      if ((long) windows > window) {
        open((long) windows);
        step();
      }
      while (time <= now) {
        step();
      }
      return true;
    }
  }

  /** The points for servers that each have a rate. */
  public PoissonPoints(long key, double rate) {
    this.key = key;
    meanGap = Math.min(1 / rate, LONGEST_GAP);
  }

  /** The time of the first point after {@code now} and below a height. Time must not go back. */
  public double first(double now, double height) {
    return first(now, height, Double.POSITIVE_INFINITY);
  }

  /** Likewise, but the limit if there is none before it. */
  public double first(double now, double height, double limit) {
    double first = limit;
    for (int band = 0; band(band).floor() < height; band++) {
      Cursor point = bands[band];
      if (!point.pass(now)) {
        foundHeight = 0;
        return now;
      }
      if (point.floor() + point.width() > height) {
        // The points above the height stay, since it may have risen when their time comes.
        ahead.copy(point);
        point = ahead;
        while (point.time < first && point.height() >= height) {
          point.step();
        }
      }
      if (point.time < first) {
        first = point.time;
        foundHeight = point.height();
      }
    }
    return first;
  }

  /** The height of the point that was found last, which is uniform below the one asked for. */
  public double foundHeight() {
    return foundHeight;
  }

  private Cursor band(int band) {
    if (band == bands.length) {
      bands = Arrays.copyOf(bands, band + 1);
      bands[band] = new Cursor(band);
    }
    return bands[band];
  }
}
