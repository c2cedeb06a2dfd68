package org.quipu.find;

import java.util.List;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;

/**
 * What is known about one value of the target.
 *
 * @param readings one for each condition; none if there are no figures
 * @param reason why it has no steady state or no figures; otherwise empty
 * @param looks how many runs it has had; 0 if it was solved, is invalid, or is overloaded by its
 *     loads
 * @param measured the model time that its latest run measured
 * @param events in all its runs
 * @param warnings those of its latest run
 */
public record Candidate(
    String value,
    Verdict verdict,
    List<Reading> readings,
    String reason,
    int looks,
    double measured,
    long events,
    List<Finding> warnings) {

  /** Whether a value will do. */
  public enum Verdict {
    HOLDS("will do"),
    FAILS("will not do"),
    /** A longer run may tell. */
    OPEN("not decided"),
    /** The longest run could not tell. */
    TOO_CLOSE("too close to tell"),
    OVERLOADED("overloaded"),
    DEADLOCKS("deadlocks"),
    INVALID("invalid"),
    NOT_MEASURED("not measured");

    private final String phrase;

    Verdict(String phrase) {
      this.phrase = phrase;
    }

    public String phrase() {
      return phrase;
    }
  }

  /**
   * One condition's figure.
   *
   * @param margin how far the truth may be from it, allowing for repeated looks
   * @param excess by how much it misses the limit
   * @param doubted whether it is under a warning
   */
  public record Reading(Estimate estimate, double margin, double excess, boolean doubted) {
    public boolean holds() {
      return excess + margin <= 0;
    }

    public boolean fails() {
      return excess - margin > 0;
    }

    boolean isSurelyWorseThan(Reading other) {
      return excess - other.excess > margin + other.margin + 1e-7 * Math.abs(estimate.value());
    }
  }

  public double number() {
    return Double.parseDouble(value);
  }

  boolean holds() {
    return verdict == Verdict.HOLDS;
  }

  boolean isUndecided() {
    return verdict == Verdict.OPEN || verdict == Verdict.TOO_CLOSE;
  }

  boolean hasFigures() {
    return !readings.isEmpty();
  }

  /** Whether any of its figures is under a warning. */
  public boolean isDoubted() {
    return readings.stream().anyMatch(Reading::doubted);
  }

  boolean isSolved() {
    return looks == 0 && verdict != Verdict.INVALID && verdict != Verdict.OVERLOADED;
  }
}
