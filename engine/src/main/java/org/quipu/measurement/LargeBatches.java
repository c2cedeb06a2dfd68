package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.Phrases;
import org.quipu.results.Finding;

/** Finds the places that fill towards a large arc count, and did so too seldom in a run. */
final class LargeBatches {
  /** A smaller count is seldom reached only if its tokens are rare, which is another check. */
  private static final int LARGE = 20;

  private static final int LEAST_BATCHES = 10;

  final List<Finding> findings = new ArrayList<>();

  /** The measured time that would be enough; 0 if this run's is. */
  double exposureNeeded;

  LargeBatches(Evidence evidence) {
    for (ObservedLocation location : evidence.collector.locations) {
      for (ObservedColor color : location.colors()) {
        if (areFew(location, color, evidence)) {
          add(location, color, evidence);
        }
      }
    }
  }

  static boolean areFew(ObservedLocation location, ObservedColor color, Evidence evidence) {
    if (!location.holdsTokens()
        || location.isQueue()
        || color.slot == CompiledNet.NONE
        || evidence.structure.leastTaken(color.slot) < LARGE
        || evidence.structure.isPool(color.slot)) {
      return false;
    }
    double batches = batches(color, evidence);
    return batches > 0 && batches < LEAST_BATCHES;
  }

  private static double batches(ObservedColor color, Evidence evidence) {
    return evidence.estimator.growth(color.totals, RunningTotals.Total.ARRIVALS)
        / evidence.structure.leastTaken(color.slot);
  }

  private void add(ObservedLocation location, ObservedColor color, Evidence evidence) {
    double needed = evidence.estimator.exposure() * LEAST_BATCHES / batches(color, evidence);
    exposureNeeded = Math.max(exposureNeeded, needed);
    List<Integer> modes = evidence.structure.consumers(color.slot);
    boolean onlyEmpties = true;
    for (int mode : modes) {
      FlatMode flat = evidence.net.modes().get(mode);
      onlyEmpties &= flat.inputs().size() == 1 && flat.outputs().isEmpty();
    }
    List<String> affected = new ArrayList<>();
    if (onlyEmpties) {
      affected.add(location.id());
      affected.addAll(evidence.affectedBy(List.of(color.slot)));
    }
    findings.add(
        new Finding(
            Finding.Kind.SHORT_RUN,
            location.id(),
            "Transition \""
                + evidence.net.modeName(modes.get(0))
                + "\" waits for "
                + evidence.structure.leastTaken(color.slot)
                + " tokens in "
                + location.describe(color)
                + ", and the run brought enough for "
                + Phrases.number(batches(color, evidence))
                + " firings. The figures miss what it does in the long run. Measure for at least "
                + Phrases.number(needed)
                + ".",
            affected));
  }
}
