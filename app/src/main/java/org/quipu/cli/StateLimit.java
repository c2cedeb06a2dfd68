package org.quipu.cli;

import org.quipu.analysis.limits.Budget;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option that limits the number of states in an exact analysis. */
final class StateLimit {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  private CommandSpec spec;

  private int states = Budget.DEFAULT_STATES;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "Stop at this many states. The default is 10000000.")
  void setStates(int limit) {
    if (limit < 1) {
      throw new ParameterException(
          spec.commandLine(), "--max-states must be at least 1, not " + limit + ".");
    }
    states = limit;
  }

  /** A budget that Ctrl-C cancels. */
  Budget budget(InterruptHandler interrupt, Progress progress) {
    return Budget.standard()
        .withMaxStates(states)
        .withCancellation(interrupt::isRequested)
        .withProgress(
            text -> {
              if (progress.isDue()) {
                progress.show(text);
              }
            });
  }
}
