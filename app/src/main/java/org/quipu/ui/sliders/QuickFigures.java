package org.quipu.ui.sliders;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.animation.ElementLocator;
import org.quipu.animation.FigureTags;
import org.quipu.compile.CompiledNet;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.FigureTag;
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
 * @param solution empty if the net is not solved in time
 * @param run empty if the solution has every figure
 * @param rough whether the run was cut short, so that more time would give better figures
 * @param solvingCut whether solving ran out of time, as it may on a busy machine
 */
record QuickFigures(
    CompiledNet net,
    Optional<Results> solution,
    Optional<Results> run,
    boolean rough,
    boolean solvingCut) {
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
    if (solved.isPresent() && !lacksTimes(simulation.compiled(), solved.get())) {
      return new QuickFigures(simulation.compiled(), solved, Optional.empty(), false, false);
    }
    boolean solvingCut = solved.isEmpty() && solvingIsLate.getAsBoolean();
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
      return new QuickFigures(
          simulation.compiled(), solved, Optional.of(run.results()), more, solvingCut);
    }
  }

  /** Only a run can time a flow that loses requests after they have waited, or shares a colour. */
  private static boolean lacksTimes(CompiledNet net, Results solution) {
    Set<String> untimed =
        solution.flows().stream()
            .filter(flow -> flow.responseTime().isEmpty())
            .map(flow -> flow.figures().id())
            .collect(Collectors.toSet());
    return !untimed.isEmpty()
        && new NetStructure(net)
            .flows().stream()
                .anyMatch(flow -> untimed.contains(flow.id()) && flow.route().hasClearEnd());
  }

  /** Resources have the solution's figures if there is one, and flows those of the run. */
  List<FigureTag> tags(Diagram diagram, ElementLocator locator) {
    return Stream.concat(
            tagsOf(solution.or(this::run).orElseThrow(), diagram, locator)
                .filter(tag -> tag.tone() != FigureTag.Tone.FLOW),
            tagsOf(run.or(this::solution).orElseThrow(), diagram, locator)
                .filter(tag -> tag.tone() == FigureTag.Tone.FLOW))
        .toList();
  }

  private static Stream<FigureTag> tagsOf(
      Results results, Diagram diagram, ElementLocator locator) {
    return FigureTags.of(
        diagram,
        locator,
        results.overview(),
        results.locations(),
        WarningMarks.of(results.findings()))
        .stream();
  }

  private static BooleanSupplier after(Duration time, BooleanSupplier cancelled) {
    long deadline = System.nanoTime() + time.toNanos();
    return () -> cancelled.getAsBoolean() || System.nanoTime() - deadline > 0;
  }

  String origin() {
    if (rough) {
      return solution.isPresent()
          ? "Exact, with rough times (*) from a short run."
          : "Rough figures (*) from a short run.";
    }
    boolean warned =
        Stream.concat(solution.stream(), run.stream())
            .anyMatch(results -> !WarningMarks.of(results.findings()).isEmpty());
    String source =
        run.isEmpty()
            ? "Exact figures."
            : solution.isEmpty() ? "Figures from a run to 2%." : "Exact, with times from a run.";
    return source + (warned ? " * is under a warning." : "");
  }
}
