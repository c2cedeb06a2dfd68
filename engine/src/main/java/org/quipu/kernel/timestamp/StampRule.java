package org.quipu.kernel.timestamp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.quipu.statistics.ResidenceTimes;

/**
 * What happens to a token's timestamps in one slot, or in one firing. A stamp is the time at which
 * the token passed a start, so the earliest of several is their minimum.
 */
public final class StampRule {
  public static final double NONE = Double.POSITIVE_INFINITY;

  /** When a stamp is set or read. */
  public enum Moment {
    ENTRY,
    /** The token moves from the queue to the depository. */
    SERVED,
    EXIT,
    FIRING
  }

  /** What is done with one column. A null moment means that it does not start or end here. */
  record Part(@Nullable Moment start, @Nullable Moment end, @Nullable ResidenceTimes times) {}

  /** By column; null for those whose stamps cannot be here. */
  final @Nullable Part[] parts;

  /** A firing leaves the columns alone that it neither starts nor ends. */
  private final boolean clearsOthers;

  /** A bit for each moment at which there is anything to do. */
  private int busyMoments;

  /** Set if its times must wait for those of logical processes with earlier clocks. */
  @Nullable Journal journal;

  StampRule(int columns, boolean clearsOthers) {
    parts = new Part[columns];
    this.clearsOthers = clearsOthers;
  }

  public void apply(Moment moment, double[] stamps, double now) {
    if ((busyMoments & (1 << moment.ordinal())) != 0) {
      change(moment, stamps, now, true);
    }
  }

  void set(int column, Part part) {
    parts[column] = part;
    busyMoments = clearsOthers && Arrays.asList(parts).contains(null) ? -1 : 0;
    for (Moment moment : Moment.values()) {
      busyMoments |= actsAt(moment) ? 1 << moment.ordinal() : 0;
    }
  }

  /** Whether a stamp is set or read at that moment. */
  public boolean actsAt(Moment moment) {
    for (Part part : parts) {
      if (part != null && (part.start == moment || part.end == moment)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the same columns can hold a stamp under both rules. */
  public boolean hasColumnsOf(StampRule other) {
    for (int column = 0; column < parts.length; column++) {
      if ((parts[column] == null) != (other.parts[column] == null)) {
        return false;
      }
    }
    return true;
  }

  /** Changes the stamps likewise, but measures nothing. */
  public void preview(Moment moment, double[] stamps, double now) {
    change(moment, stamps, now, false);
  }

  private void measure(ResidenceTimes times, double time, double now) {
    if (journal == null) {
      times.add(time, now);
    } else {
      journal.add(times::add, time, now);
    }
  }

  private void change(Moment moment, double[] stamps, double now, boolean measures) {
    for (int column = 0; column < parts.length; column++) {
      Part part = parts[column];
      if (part == null) {
        if (clearsOthers) {
          stamps[column] = NONE;
        }
        continue;
      }
      // The end comes first, so that a probe from a place to itself measures a round trip.
      if (part.end == moment && part.times != null && stamps[column] != NONE) {
        if (measures) {
          measure(part.times, now - stamps[column], now);
        }
        stamps[column] = NONE;
      }
      if (part.start == moment) {
        stamps[column] = now;
      }
    }
  }
}
