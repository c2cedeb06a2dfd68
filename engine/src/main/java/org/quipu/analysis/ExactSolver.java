package org.quipu.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.quipu.analysis.figures.Solution;
import org.quipu.analysis.flows.Overviews;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.limits.LimitReached;
import org.quipu.analysis.limits.NotApplicable;
import org.quipu.analysis.markov.MarkovChain;
import org.quipu.analysis.productform.ProductForm;
import org.quipu.compile.CompiledNet;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.validation.ModelException;
import org.quipu.validation.Problem;

/** Gives the figures of a run exactly, by whichever method applies. */
public final class ExactSolver {
  private static final int CHEAP_STATES = 500_000;
  private static final int CHEAP_SLOTS = 5_000;
  private static final long CHEAP_BYTES = 64 << 20;
  private static final Duration CHEAP_TIME = Duration.ofSeconds(3);

  /** The exact methods, in the order in which they are tried. */
  public enum Method {
    PRODUCT_FORM("product form"),
    MARKOV_CHAIN("Markov chain");

    private final String title;

    Method(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private ExactSolver() {}

  /**
   * The steady state, by the first of the given methods that applies.
   *
   * @throws ModelException with each method's reason, if none does
   */
  public static Results steadyState(CompiledNet net, List<Method> methods, Budget budget) {
    return solve(net, methods, budget, false).orElseThrow();
  }

  public static Results steadyState(CompiledNet net, Budget budget) {
    return steadyState(net, List.of(Method.values()), budget);
  }

  /**
   * What a long run of the net will approach, if that can be had for little memory within a few
   * seconds. Interrupting the thread gives up.
   */
  public static Optional<Results> ifCheap(CompiledNet net) {
    long deadline = System.nanoTime() + CHEAP_TIME.toNanos();
    return ifCheap(net, () -> System.nanoTime() - deadline > 0);
  }

  /** As {@link #ifCheap(CompiledNet)}, where the caller says when it is too late. */
  public static Optional<Results> ifCheap(CompiledNet net, BooleanSupplier late) {
    Budget budget =
        Budget.standard()
            .withMaxStates(CHEAP_STATES)
            .withMaxBytes(CHEAP_BYTES)
            .withCancellation(late);
    return within(net, budget);
  }

  /** What a long run of the net will approach, if that can be had within the budget. */
  public static Optional<Results> within(CompiledNet net, Budget budget) {
    try {
      return net.slots().size() > CHEAP_SLOTS
          ? Optional.empty()
          : solve(net, List.of(Method.values()), budget, true);
    } catch (ModelException noMethod) {
      return Optional.empty();
    }
  }

  /**
   * The figures at given moments after the initial marking.
   *
   * @param times in rising order
   * @throws ModelException if the net has no Markov chain within the budget
   */
  public static List<Results> at(CompiledNet net, List<Double> times, Budget budget) {
    double previous = 0;
    for (double time : times) {
      if (!(time >= previous && Double.isFinite(time))) {
        throw new IllegalArgumentException(
            "Times must be finite and rise from 0, but one is " + time + ".");
      }
      previous = time;
    }
    long began = System.nanoTime();
    try {
      List<Solution> solutions = new MarkovChain(net, budget).at(times);
      return IntStream.range(0, times.size())
          .mapToObj(i -> results(net, solutions.get(i), Method.MARKOV_CHAIN, times.get(i), began))
          .toList();
    } catch (NotApplicable | LimitReached failure) {
      throw new ModelException(List.of(reason(Method.MARKOV_CHAIN, failure)));
    }
  }

  private static Optional<Results> solve(
      CompiledNet net, List<Method> methods, Budget budget, boolean mustPredictRuns) {
    long began = System.nanoTime();
    List<Problem> reasons = new ArrayList<>();
    for (Method method : methods) {
      try {
        Solution solution =
            method == Method.PRODUCT_FORM
                ? ProductForm.solve(net, budget)
                : new MarkovChain(net, budget).steadyState();
        return mustPredictRuns && !solution.predictsRuns()
            ? Optional.empty()
            : Optional.of(results(net, solution, method, 0, began));
      } catch (NotApplicable | LimitReached failure) {
        reasons.add(reason(method, failure));
      }
    }
    throw new ModelException(reasons);
  }

  private static Problem reason(Method method, RuntimeException failure) {
    String elementId = failure instanceof NotApplicable refusal ? refusal.elementId() : "";
    return Problem.error(
        elementId, "No solution by " + method.title() + ": " + failure.getMessage());
  }

  private static Results results(
      CompiledNet net, Solution solution, Method method, double time, long began) {
    List<Finding> findings = new ArrayList<>(solution.findings());
    for (CompiledNet.FlatProbe probe : net.probes()) {
      findings.add(
          new Finding(
              Finding.Kind.NOTE,
              probe.id(),
              "Probe \"" + probe.name() + "\" follows single tokens, which only a run does."));
    }
    RunSummary.Execution execution =
        new RunSummary.Execution(RunSummary.EXACT, "", 1, (System.nanoTime() - began) / 1e9);
    return Overviews.results(
        solution.structure(),
        new RunSummary("", method.title(), 0, 0, time, 1, 0, false, execution),
        solution.locations(),
        findings);
  }
}
