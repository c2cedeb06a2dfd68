package org.quipu.execution.timeparallel;

import java.util.Objects;
import java.util.Optional;
import org.quipu.decomposition.Cells;
import org.quipu.kernel.coupling.CouplingPlan;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.Experiment;
import org.quipu.results.Finding;

/** Chooses the matching by the net and the seed, and never by the slices or the threads. */
final class MatchingChoice {
  /** A state that the pilot saw so often will come again early in any slice worth cutting. */
  private static final int FREQUENT = 30;

  private MatchingChoice() {}

  /** Cuts an experiment that has a warm-up and a length into slices. */
  static FixUp start(Experiment experiment, TimeParallelSimulator options) {
    Cells cells = options.components().cells();
    Optional<String> obstacle = whyNotCoupled(experiment, options);
    if (Boolean.TRUE.equals(options.coupled())) {
      return new CoupledFixUp(experiment, options, obstacle.orElse(""));
    }
    RegenerationState guess =
        RegenerationState.find(
            new NetState(cells, experiment.seed(), -1, experiment.instrumentation()),
            Objects.requireNonNull(experiment.length()),
            options.tolerance());
    Experiment noted = experiment;
    if (options.coupled() == null) {
      boolean recurs = guess != null && guess.visits >= FREQUENT;
      if (!recurs && obstacle.isEmpty()) {
        String why = "coupled, since no state of the net came up often in a pilot run.";
        return new CoupledFixUp(withReason(experiment, why), options, "");
      }
      noted =
          withReason(
              experiment,
              recurs
                  ? "regenerative, since a pilot run often returned to one state."
                  : "regenerative, since the slices cannot be coupled. " + obstacle.orElseThrow());
    }
    return new RegenerativeFixUp(cells, noted, options.slices(), guess, options.threads());
  }

  private static Optional<String> whyNotCoupled(
      Experiment experiment, TimeParallelSimulator options) {
    if (experiment.writesObservations()) {
      return Optional.of(
          "Level 5 writes each observation at once, and a first path could not be taken back.");
    }
    // Approximate matching looks at the numbers of tokens alone.
    return options.tolerance() > 0
        ? Optional.empty()
        : new CouplingPlan(experiment.structure()).obstacle();
  }

  private static Experiment withReason(Experiment experiment, String choice) {
    return experiment.withNote(new Finding(Finding.Kind.NOTE, "", "The matching was " + choice));
  }
}
