package org.quipu.execution;

import java.util.Optional;
import org.quipu.measurement.Experiment;

/** One way of running a net. An instance serves one run. */
public interface Simulator {
  /** Why it cannot run this experiment, in sentences; empty if it can. */
  default Optional<String> obstacle(Experiment experiment) {
    return Optional.empty();
  }

  /** Starts a run, for which there must be no obstacle. */
  Run start(Experiment experiment);
}
