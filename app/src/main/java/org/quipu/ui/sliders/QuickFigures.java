package org.quipu.ui.sliders;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.quipu.analysis.ExactSolver;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.Run;
import org.quipu.io.results.WarningMarks;
import org.quipu.net.Net;
import org.quipu.results.Results;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;

/**
 * The figures of a net in a hurry: exact if that is quick, and otherwise from a short run.
 *
 * @param rough whether the run was cut short, so that more time would give better figures
 */
record QuickFigures(CompiledNet net, Results results, boolean exact, boolean rough) {
  private static final double PRECISION = 0.02;

  /** Every run draws the same numbers, so that a figure moves with the slider and not by chance. */
  private static final long SEED = 1;

  /**
   * Takes about the given time at most.
   *
   * @throws ModelException if the net cannot run
   */
  static QuickFigures of(Net net, Duration time, BooleanSupplier cancelled) {
    Simulation simulation = Simulation.of(net);
    BooleanSupplier solvingIsLate = after(time.dividedBy(3), cancelled);
    Optional<Results> solved = ExactSolver.ifCheap(simulation.compiled(), solvingIsLate);
    if (solved.isPresent()) {
      return new QuickFigures(simulation.compiled(), solved.get(), true, false);
    }
    BooleanSupplier late = after(time.multipliedBy(2).dividedBy(3), cancelled);
    RunOptions options =
        RunOptions.DEFAULT
            .withSeed(SEED)
            .withEngine(Engine.SEQUENTIAL)
            .withReplications(1)
            .withWarmUp(WarmUp.AUTOMATIC)
            .withPrecision(PRECISION);
    try (Run run = simulation.start(options)) {
      boolean more = run.advance();
      while (more && !late.getAsBoolean()) {
        more = run.advance();
      }
      return new QuickFigures(simulation.compiled(), run.results(), false, more);
    }
  }

  private static BooleanSupplier after(Duration time, BooleanSupplier cancelled) {
    long deadline = System.nanoTime() + time.toNanos();
    return () -> cancelled.getAsBoolean() || System.nanoTime() - deadline > 0;
  }

  String origin() {
    if (rough) {
      return "Rough figures (*) from a short run.";
    }
    return (exact ? "Exact figures." : "Figures from a run to 2%.")
        + (WarningMarks.of(results.findings()).isEmpty() ? "" : " * is under a warning.");
  }
}
