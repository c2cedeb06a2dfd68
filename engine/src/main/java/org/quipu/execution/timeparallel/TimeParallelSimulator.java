package org.quipu.execution.timeparallel;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.decomposition.Components;
import org.quipu.execution.Run;
import org.quipu.execution.Simulator;
import org.quipu.measurement.Experiment;
import org.quipu.results.Finding;

/**
 * Cuts the length of a run into slices, and runs them side by side.
 *
 * @param tolerance the share of the tokens that may be in other places when states are matched
 * @param coupled whether matching is coupled or regenerative; null to choose by the net
 */
public record TimeParallelSimulator(
    Components components, int slices, double tolerance, @Nullable Boolean coupled, int threads)
    implements Simulator {
  @Override
  public Optional<String> obstacle(Experiment experiment) {
    if (experiment.isReplicated()) {
      return Optional.of(
          "It slices one long run, and these settings ask for replications. Ask for one replication, or leave the engine on auto, which runs them side by side.");
    }
    return experiment.length() == null
        ? Optional.of(
            "It needs a length to cut into slices, since it has no stopping rule. Give one.")
        : Optional.empty();
  }

  @Override
  public Run start(Experiment experiment) {
    String note = "The time-parallel engine has no stopping rule, so it ran to the full length.";
    return new TimeParallelRun(
        experiment.wantsPrecision()
            ? experiment.withNote(new Finding(Finding.Kind.NOTE, "", note))
            : experiment,
        this);
  }
}
