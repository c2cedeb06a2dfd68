package org.quipu.bench;

import java.util.List;
import org.quipu.results.Location;
import org.quipu.results.Metric;
import org.quipu.simulation.Simulation;

/**
 * How often the 95% intervals of percentiles cover the truth: {@code PercentileCoverage [RUNS]}.
 */
public final class PercentileCoverage {
  private static final List<Metric> METRICS =
      List.of(Metric.P50, Metric.P90, Metric.P95, Metric.P99);
  private static final double[] FRACTIONS = {0.5, 0.9, 0.95, 0.99};

  private PercentileCoverage() {}

  public static void main(String[] arguments) {
    int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    List<Coverage.Model> models =
        Coverage.models().stream().filter(model -> model.name().startsWith("M/M/1")).toList();
    Table.header("Method", models.get(0).name(), models.get(1).name());
    for (Coverage.Way way : List.of(Coverage.Way.FIXED, Coverage.Way.REPLICATED)) {
      Table.row(
          way.title,
          Coverage.percents(shares(models.get(0), way, runs)),
          Coverage.percents(shares(models.get(1), way, runs)));
    }
    System.out.println(
        "\nPercent of " + runs + " runs: p50 / p90 / p95 / p99 of the flow's response time.");
  }

  /** The response time of M/M/1 is exponential. */
  private static double[] shares(Coverage.Model model, Coverage.Way way, int runs) {
    Simulation simulation = Simulation.of(model.net());
    double[] shares = new double[METRICS.size()];
    for (int seed = 1; seed <= runs; seed++) {
      Location flow =
          simulation
              .run(Coverage.options(model, way).withLevel(4).withSeed(seed))
              .flows()
              .get(0)
              .figures();
      for (int i = 0; i < shares.length; i++) {
        double truth = -Math.log(1 - FRACTIONS[i]) * model.truths().get(0);
        shares[i] += flow.get(METRICS.get(i)).covers(truth) ? 1.0 / runs : 0;
      }
    }
    return shares;
  }
}
