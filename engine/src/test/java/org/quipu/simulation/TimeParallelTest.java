package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quipu.net.Distribution.deterministic;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.results.Metric.MEAN_POPULATION;
import static org.quipu.results.Metric.MEAN_RESIDENCE_TIME;
import static org.quipu.simulation.OneSeedOneResultTest.outcome;
import static org.quipu.simulation.Queues.assertAgrees;
import static org.quipu.simulation.Queues.queue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.quipu.execution.Run;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Finding;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.statistics.Intervals;
import org.quipu.statistics.Moments;

class TimeParallelTest {
  private static RunOptions sliced(double length) {
    return Queues.options(length).withEngine(Engine.TIME_PARALLEL);
  }

  private static String notes(Results results) {
    return Queues.message(results, Finding.Kind.NOTE);
  }

  @Property(tries = 30, seed = "82", shrinking = ShrinkingMode.OFF)
  void theNumbersDependOnTheSlicesAndNotOnThreadsOrRounds(@ForAll long seed) {
    Simulation simulation =
        Simulation.of(seed % 2 == 0 ? RandomNets.open(seed) : RandomNets.closed(seed));
    RunOptions options =
        sliced(1_500)
            .withSeed(seed)
            .withSlices(2 + Math.floorMod(seed, 7))
            .withTolerance(seed % 3 == 0 ? 0.3 : 0)
            .withLevel(4);
    List<Object> expected = outcome(() -> simulation.run(options.withThreads(1)));

    for (int threads : new int[] {2, 3, 8}) {
      assertThat(outcome(() -> simulation.run(options.withThreads(threads)))).isEqualTo(expected);
    }
    assertThat(outcome(() -> watched(simulation, options))).isEqualTo(expected);
  }

  private static Results watched(Simulation simulation, RunOptions options) {
    try (Run run = simulation.start(options)) {
      run.setRoundEvents(100);
      while (run.advance()) {
        run.snapshot();
      }
      return run.results();
    }
  }

  @Test
  void anOpenQueueWithGeneralTimesIsSplicedWhereItStartsABusyPeriod() {
    Net net = Queues.open(Strategy.FCFS, 1, 0.6, deterministic(1));

    Results results = Simulation.of(net).run(sliced(400_000).withLevel(4));

    assertThat(notes(results)).contains("8 of 8");
    assertThat(results.summary().length()).isEqualTo(400_000);
    assertAgrees(queue(results, "Q").get(MEAN_RESIDENCE_TIME), 1.75);
    assertAgrees(queue(results, "Q").get(MEAN_POPULATION), 0.6 * 1.75);
    assertThat(queue(results, "Q").colors().get(0).histogram().mean())
        .isCloseTo(queue(results, "Q").get(MEAN_RESIDENCE_TIME).value(), within(1e-9));
  }

  /**
   * Each slice lasts a few busy periods and begins empty. Without the fix-up, the mean would be far
   * below the steady state's 9.
   */
  @Test
  void theFixUpRemovesTheBiasOfManyShortSlices() {
    Simulation simulation = Simulation.of(Queues.open(Strategy.FCFS, 1, 0.9, exponential(1)));
    Moments means = new Moments();
    for (int seed = 0; seed < 60; seed++) {
      Results results =
          simulation.run(sliced(50_000).withSeed(seed).withSlices(200).withThreads(1));
      means.add(queue(results, "Q").get(MEAN_POPULATION).value());
    }

    assertAgrees(means.estimate(new Intervals(), 0.05), 9);
  }

  @Test
  void whenStatesNeverMeetTheFirstSliceRunsOnAndIsTheSequentialPath() {
    NetBuilder net = new NetBuilder();
    net.queueingPlace("Q", Strategy.IS, 1).service(Distribution.uniform(1, 2)).tokens(5);
    Simulation simulation = Simulation.of(net.transition("again").from("Q").to("Q").build());

    Results results = simulation.run(sliced(20_000));

    Location sequential = queue(simulation.run(Queues.options(20_000)), "Q");
    assertThat(notes(results)).contains("1 of 8", "ran on");
    assertThat(queue(results, "Q").get(Metric.DEPARTURES))
        .isEqualTo(sequential.get(Metric.DEPARTURES));
    assertAgrees(queue(results, "Q").get(MEAN_RESIDENCE_TIME), 1.5);

    Results approximate = simulation.run(sliced(20_000).withTolerance(0.2));
    assertThat(notes(approximate)).contains("8 of 8");
    assertThat(Queues.warnings(approximate)).containsExactly(Finding.Kind.APPROXIMATE);
    assertAgrees(queue(approximate, "Q").get(MEAN_RESIDENCE_TIME), 1.5);
  }

  @Test
  void tokensThatPileUpAreCarriedAcrossTheSplices() {
    NetBuilder net = new NetBuilder().place("Heap");
    net.queueingPlace("Source", Strategy.IS, 1).service(exponential(1)).tokens(1);
    net.transition("pile").from("Source").to("Source").to("Heap");

    Location heap = Simulation.of(net.build()).run(sliced(100_000)).at(LocationKind.PLACE, "Heap");

    assertThat(heap.get(MEAN_POPULATION).value()).isCloseTo(50_500, withinPercentage(2));
    assertThat(heap.get(Metric.MAX_POPULATION).value()).isCloseTo(100_000, withinPercentage(2));
  }

  @Test
  void resultsAppearLongBeforeTheEndAndAreMarkedPartial() {
    Net net = Queues.open(Strategy.FCFS, 1, 0.5, exponential(1));
    try (Run run = Simulation.of(net).start(sliced(1e6).withWarmUp(WarmUp.AUTOMATIC))) {
      run.setRoundEvents(20_000);
      while (run.progress() < 0.3) {
        run.advance();
      }

      assertThat(run.slices()).hasSize(8).allMatch(slice -> slice.measured() > 0);
      assertThat(run.results().summary().partial()).isTrue();
      assertAgrees(queue(run.results(), "Q").get(MEAN_RESIDENCE_TIME), 2);
    }
  }

  @Test
  void aDeadlockOnTheTruePathIsReportedAtItsTrueTime() {
    NetBuilder net = new NetBuilder().place("End");
    net.queueingPlace("Q", Strategy.IS, 1).service(exponential(1)).tokens(1);
    net.transition("again").weight(999).from("Q").to("Q").transition("stop").from("Q").to("End");
    Simulation simulation = Simulation.of(net.build());
    Moments lifetimes = new Moments();
    for (int seed = 0; seed < 300; seed++) {
      RunOptions options = sliced(20_000).withWarmUp(WarmUp.of(0)).withSlices(40).withThreads(1);
      Results results = simulation.run(options.withSeed(seed));
      assertThat(Queues.warnings(results)).contains(Finding.Kind.DEADLOCK);
      lifetimes.add(results.summary().length());
    }

    // Lifetimes are exponential with the mean 1000, so this is four standard errors.
    assertThat(lifetimes.mean()).isCloseTo(1000, within(231.0));
  }
}
