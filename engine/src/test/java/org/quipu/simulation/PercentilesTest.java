package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.deterministic;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.simulation.Queues.assertAgrees;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.Strategy;
import org.quipu.results.Estimate;
import org.quipu.results.Flow;
import org.quipu.results.Histogram;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/** Percentiles and their intervals against closed forms. */
class PercentilesTest {
  @Test
  void percentilesSharesAndWaitingTimesOfAnExponentialResponseTime() {
    Net net = Queues.open(Strategy.FCFS, 1, 0.5, exponential(1));
    RunOptions options = Queues.options(600_000).withLevel(4);
    for (RunOptions each :
        List.of(
            options,
            options.withEngine(Engine.TIME_PARALLEL),
            options.withLength(40_000).withReplications(20))) {
      Results results = Simulation.of(net).run(each);
      Flow flow = results.flow("token");
      assertThat(flow.percentiles())
          .hasSize(4)
          .allSatisfy((fraction, time) -> assertAgrees(time, -2 * Math.log(1 - fraction)));
      assertAgrees(flow.histogram().orElseThrow().shareWithin(3).orElseThrow(), 1 - Math.exp(-1.5));
      assertAgrees(Queues.queue(results, "Q").get(Metric.P95), -2 * Math.log(0.05));
      assertAgrees(Queues.queue(results, "Q").get(Metric.MEAN_WAITING_TIME), 1);
    }
  }

  @Test
  void aPercentileOnAnExactValueHasAnIntervalThatHoldsIt() {
    Results results =
        Simulation.of(Queues.open(Strategy.FCFS, 1, 0.2, deterministic(1.003)))
            .run(Queues.options(50_000).withLevel(4));
    Estimate median = results.flow("token").percentiles().get(0.5);
    assertThat(median.value()).isCloseTo(1.003, within(median.halfWidth() + 1e-9));
    assertThat(median.halfWidth()).isLessThan(0.01);
  }

  @Test
  void constantTimesAreTheirOwnPercentiles() {
    Distribution either =
        Distribution.of(Family.PERIODICAL)
            .withSeries("values", DataSeries.of(0.07, 0.07, 0.07, 1.3, 5));
    Flow flow =
        Simulation.of(Queues.open(Strategy.IS, 1, 1, either))
            .run(Queues.options(20_000).withLevel(4))
            .flow("token");
    assertThat(flow.figures().get(Metric.P50).value()).isCloseTo(0.07, within(1e-9));
    assertThat(flow.figures().get(Metric.P90).value()).isCloseTo(5, within(1e-9));
    Histogram times = flow.histogram().orElseThrow();
    assertThat(times.shareWithin(0.07).orElseThrow().value()).isCloseTo(0.6, within(0.001));
    assertThat(times.shareWithin(1.299).orElseThrow().value()).isCloseTo(0.6, within(0.001));
    assertThat(times.shareWithin(1.3).orElseThrow().value()).isCloseTo(0.8, within(0.001));
  }
}
