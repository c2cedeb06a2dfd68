package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.deterministic;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.simulation.OneSeedOneResultTest.meddledWith;
import static org.quipu.simulation.OneSeedOneResultTest.outcome;
import static org.quipu.simulation.OneSeedOneResultTest.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.compile.NetCompiler;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Components;
import org.quipu.execution.SingleRun;
import org.quipu.execution.sequential.SequentialSimulator;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/** Running a long cycle in segments must give what one agenda gives. */
class CycleRoundsTest {
  private static final int QUEUES = 400;

  private static NetBuilder ring(Strategy strategy, int servers, Distribution service) {
    NetBuilder net = new NetBuilder();
    for (int i = 0; i < QUEUES; i++) {
      net.queueingPlace("P" + i, strategy, servers).quantum(0.4).service(service).tokens(2);
    }
    for (int i = 0; i < QUEUES; i++) {
      net.transition("t" + i).mode("on").from("P" + i).to("P" + (i + 1) % QUEUES);
    }
    return net;
  }

  /** The number of regions after each round. */
  private static List<Integer> regionsOfRun(Net net, RunOptions options) {
    Components components = new Components(new Cells(NetCompiler.compile(net)));
    List<Integer> regions = new ArrayList<>();
    try (SingleRun run =
        new SingleRun(
            Simulation.of(net).experiment(options), 0, new SequentialSimulator(components))) {
      while (run.advance()) {
        regions.add(run.state().regions().size());
      }
    }
    return regions;
  }

  private static boolean endsInLaps(Net net, RunOptions options) {
    List<Integer> regions = regionsOfRun(net, options);
    return regions.get(regions.size() - 1) > 1;
  }

  private static void assertSameAsWhole(Net net, RunOptions options) {
    assertThat(outcome(() -> Simulation.of(net).run(options)))
        .isEqualTo(outcome(() -> whole(net, options)));
  }

  @Property(tries = 12, seed = "2030", shrinking = ShrinkingMode.OFF)
  void randomCircuitsGiveTheNumbersOfOneAgenda(@ForAll long seed) {
    Net net = RandomNets.circuit(seed);
    // Percentiles of hundreds of places, for every snapshot, take most of the time.
    RunOptions options = Queues.options(300).withSeed(seed).withLevel(seed % 5 == 1 ? 4 : 3);
    List<Object> expected = outcome(() -> whole(net, options));

    assertThat(outcome(() -> Simulation.of(net).run(options))).isEqualTo(expected);
    assertThat(outcome(() -> meddledWith(net, options, new SplittableRandom(seed))))
        .isEqualTo(expected);
  }

  @Test
  void mostOfTheRandomCircuitsRunInLaps() {
    long lapped =
        LongStream.range(0, 10)
            .mapToObj(seed -> regionsOfRun(RandomNets.circuit(seed), Queues.options(300)))
            .filter(regions -> regions.stream().filter(count -> count > 1).count() > 5)
            .count();

    assertThat(lapped).isGreaterThan(5);
  }

  @ParameterizedTest
  @EnumSource
  void everyStrategyWithALeastServiceTimeRunsInLaps(Strategy strategy) {
    Net net = ring(strategy, 2, Distribution.uniform(0.5, 1.5)).build();

    assertThat(endsInLaps(net, Queues.options(60))).isTrue();
    assertSameAsWhole(net, Queues.options(60));
  }

  /** Gordon and Newell: each of m like queues with n tokens is busy n / (n + m - 1) of the time. */
  @Test
  void aLongRingHasTheThroughputOfTheory() {
    Net net = ring(Strategy.FCFS, 1, exponential(1)).build();
    RunOptions options = Queues.options(1e4);
    Results results = Simulation.of(net).run(options);

    assertThat(endsInLaps(net, options)).isTrue();
    assertThat(Queues.queue(results, "P0").metrics().get(Metric.DEPARTURE_THROUGHPUT).value())
        .isCloseTo(2.0 * QUEUES / (3 * QUEUES - 1), within(0.015));
  }

  @Test
  void aRingThatMovesInLockstepGoesBackToOneAgendaWithTheSameNumbers() {
    Net net = ring(Strategy.FCFS, 1, deterministic(1)).build();
    RunOptions options = Queues.options(2_000);

    assertThat(regionsOfRun(net, options)).anyMatch(count -> count > 1);
    assertThat(endsInLaps(net, options)).isFalse();
    assertSameAsWhole(net, options);
  }

  @Test
  void shortcutsThatUndoTheLookaheadEndTheLapsWithTokensUnderWay() {
    NetBuilder net = ring(Strategy.FCFS, 1, exponential(1));
    for (int i = 0; i < QUEUES; i += 7) {
      net.transition("back" + i).weight(0.1).from("P" + i).to("P" + (i + QUEUES - 70) % QUEUES);
      net.transition("leap" + i).weight(0.1).from("P" + i).to("P" + (i + 70) % QUEUES);
    }
    RunOptions options = Queues.options(3_000).withLevel(4);

    assertThat(regionsOfRun(net.build(), options)).anyMatch(count -> count > 1);
    assertThat(endsInLaps(net.build(), options)).isFalse();
    assertSameAsWhole(net.build(), options);
  }

  @Test
  void aRingWithoutLookaheadIsNeverCut() {
    Net net = ring(Strategy.PS, 1, exponential(1)).build();

    assertThat(regionsOfRun(net, Queues.options(100))).containsOnly(1);
  }
}
