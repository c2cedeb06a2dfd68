package org.quipu.find;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.quipu.find.Candidate.Verdict;
import org.quipu.net.Net;
import org.quipu.simulation.RunOptions;

/**
 * Judges one net as a search judges a value, on one thread and within four looks. Each method
 * throws {@link CancellationException} once it is cancelled.
 */
public final class Trial {
  private final Evaluator evaluator;

  /** Throws {@link org.quipu.validation.ModelException} if a condition does not fit the net. */
  public Trial(Net net, List<Condition> conditions, long seed, BooleanSupplier cancelled) {
    evaluator = new Evaluator(net, conditions, RunOptions.DEFAULT.withSeed(seed), cancelled);
  }

  /** Empty unless an exact solution is quick, and has all the figures. */
  public Optional<Candidate> solved() {
    return evaluator.solved("");
  }

  /** Looks until the conditions are decided. */
  public Candidate decided() {
    return lookWhile(latest -> latest.verdict() == Verdict.OPEN);
  }

  /** Looks until the figures are precise enough, whatever the limits of the conditions. */
  public Candidate measured(Predicate<Candidate.Reading> precise) {
    return lookWhile(
        latest ->
            latest.hasFigures()
                ? latest.looks() > 0 && !latest.readings().stream().allMatch(precise)
                : latest.verdict() == Verdict.OPEN);
  }

  private Candidate lookWhile(Predicate<Candidate> open) {
    Candidate latest = null;
    do {
      latest = evaluator.look("", latest, 1).orElseThrow(CancellationException::new);
    } while (latest.looks() < Evaluator.PATIENT_LOOKS && open.test(latest));
    return latest;
  }
}
