package org.quipu.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.analysis.figures.Solution;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.limits.LimitReached;
import org.quipu.analysis.limits.NotApplicable;
import org.quipu.analysis.markov.MarkovChain;
import org.quipu.compile.NetCompiler;
import org.quipu.net.Net;
import org.quipu.net.Strategy;
import org.quipu.results.Estimate;
import org.quipu.results.Location;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;

/**
 * The simulator against the Markov chain, on random nets. A figure fails at 7 standard errors of 30
 * replications, which has a chance of 1e-7; over some 10,000 figures, a false alarm has one of
 * 1e-3.
 */
class SimulationAgreesTest {
  private static final int NETS = Integer.getInteger("quipu.nets", 12);
  private static final int REPLICATIONS = 30;
  private static final double LENGTH = 2200;
  private static final double WARM_UP = 200;
  private static final double STANDARD_ERRORS = 7;

  /** Student's quantile behind a 95% interval with 29 degrees of freedom. */
  private static final double QUANTILE = 2.045;

  /** What happens only a few times in all the replications has no usable standard error. */
  private static final double RESOLUTION = 20 / (REPLICATIONS * (LENGTH - WARM_UP));

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"ROUND_ROBIN", "SJF", "SJF_PREEMPTIVE"})
  void onRandomSmallNets(Strategy strategy) {
    SplittableRandom seeds = new SplittableRandom(strategy.ordinal());
    for (int compared = 0; compared < NETS; ) {
      long seed = seeds.nextLong();
      Net net = RandomNets.ring(new SplittableRandom(seed), strategy);
      Optional<List<Location>> exact = solve(net);
      if (exact.isPresent()) {
        RunOptions options =
            RunOptions.DEFAULT
                .withSeed(seed)
                .withThreads(1)
                .withReplications(REPLICATIONS)
                .withLength(LENGTH)
                .withWarmUp(WarmUp.of(WARM_UP));
        compare(exact.get(), Simulation.of(net).run(options), "net " + seed + ": ");
        compared++;
      }
    }
  }

  /**
   * Leaves out nets that are large, that stop, or that have not forgotten their start by the
   * warm-up's end.
   */
  private static Optional<List<Location>> solve(Net net) {
    try {
      MarkovChain chain =
          new MarkovChain(NetCompiler.compile(net), Budget.standard().withMaxStates(4000));
      Solution steady = chain.steadyState();
      Map<String, Estimate> limit = RandomNets.figures(steady.locations());
      boolean settled =
          RandomNets.figures(chain.at(List.of(WARM_UP)).get(0).locations()).entrySet().stream()
              .allMatch(
                  figure ->
                      Math.abs(figure.getValue().value() - limit.get(figure.getKey()).value())
                          < 1e-6);
      return steady.predictsRuns() && settled ? Optional.of(steady.locations()) : Optional.empty();
    } catch (NotApplicable | LimitReached unsuitable) {
      return Optional.empty();
    }
  }

  private static void compare(List<Location> solved, Results run, String net) {
    Map<String, Estimate> exact = RandomNets.figures(solved);
    Map<String, Estimate> simulated = RandomNets.figures(run.allLocations());
    exact.forEach(
        (name, truth) -> {
          Estimate throughput =
              exact.get(name.replace("MEAN_RESIDENCE_TIME", "DEPARTURE_THROUGHPUT"));
          if (name.endsWith("MEAN_RESIDENCE_TIME") && throughput.value() < 0.05) {
            return;
          }
          // A run leaves out the flows that never begin.
          if (name.startsWith("FLOW") && truth.value() == 0 && !simulated.containsKey(name)) {
            return;
          }
          assertThat(simulated).as(net).containsKey(name);
          Estimate estimate = simulated.get(name);
          double tolerance = STANDARD_ERRORS * estimate.halfWidth() / QUANTILE + RESOLUTION;
          assertThat(estimate.value()).as(net + name).isCloseTo(truth.value(), within(tolerance));
        });
    assertThat(
            simulated.keySet().stream()
                .filter(
                    name -> name.matches(".*(THROUGHPUT|MEAN_POPULATION|OCCUPANCY|UTILIZATION)")))
        .as(net + "what a run reports")
        .isSubsetOf(exact.keySet());
  }
}
