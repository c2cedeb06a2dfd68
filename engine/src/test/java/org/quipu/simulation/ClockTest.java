package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quipu.net.Distribution.deterministic;
import static org.quipu.net.Distribution.exponential;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.events.Ticks;
import org.quipu.net.Distribution;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.results.Finding;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/** Decimal times must give the run of whole numbers, which a double adds exactly. */
class ClockTest {
  private static RunOptions lasting(double length) {
    return RunOptions.DEFAULT.withSeed(1).withLength(length).withWarmUp(WarmUp.of(0));
  }

  /** Two clocks feed a desk with little room, so that every tie decides who is turned away. */
  private static Simulation crowded(Strategy strategy, double perUnit) {
    NetBuilder net = new NetBuilder();
    net.queueingPlace("desk", strategy, 1);
    if (strategy == Strategy.ROUND_ROBIN) {
      net.quantum(1 / perUnit);
    }
    net.service(deterministic(3 / perUnit));
    net.queueingPlace("often", Strategy.FCFS, 1).tokens(1).service(deterministic(1 / perUnit));
    net.place("seldom").tokens(1);
    net.place("door");
    net.place("room").tokens(2);
    net.queueingPlace("exit", Strategy.FCFS, 1).service(deterministic(2 / perUnit));
    net.transition("knock").from("often").to("often").to("door");
    net.transition("ring", Timing.CONSUME_AT_START).delay(deterministic(7 / perUnit));
    net.from("seldom").to("seldom").to("door");
    net.transition("take").from("door").from("room").to("desk");
    net.transition("refuse").from("door").inhibitedBy("room", 1);
    net.transition("done").from("desk").to("room").to("exit");
    net.transition("leave").from("exit");
    return Simulation.of(net.build());
  }

  private static void assertAsInWholeNumbers(Strategy strategy, Engine engine, double perUnit) {
    RunOptions options = lasting(6_000).withEngine(engine).withThreads(2);
    Results whole = crowded(strategy, 1).run(options);
    Results decimal = crowded(strategy, perUnit).run(options.withLength(6_000 / perUnit));
    Location desk = decimal.at(LocationKind.PLACE_QUEUE, "desk");
    Location expected = whole.at(LocationKind.PLACE_QUEUE, "desk");
    assertThat(decimal.summary().events()).isEqualTo(whole.summary().events());
    assertThat(desk.get(Metric.MEAN_POPULATION).value())
        .isCloseTo(expected.get(Metric.MEAN_POPULATION).value(), withinPercentage(1e-8));
    assertThat(kinds(decimal)).doesNotContain(Finding.Kind.INEXACT_TIES, Finding.Kind.COARSE_CLOCK);
  }

  private static List<Finding.Kind> kinds(Results results) {
    return results.findings().stream().map(Finding::kind).toList();
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void everyEngineKeepsTies(Engine engine) {
    assertAsInWholeNumbers(Strategy.FCFS, engine, 10);
  }

  @ParameterizedTest
  @EnumSource(names = "PS", mode = EnumSource.Mode.EXCLUDE)
  void everyStrategyKeepsTiesOfDecimalsAndThirds(Strategy strategy) {
    assertAsInWholeNumbers(strategy, Engine.SEQUENTIAL, 1_000);
    assertAsInWholeNumbers(strategy, Engine.SEQUENTIAL, 3);
  }

  @Test
  void sumsFromARandomMomentTie() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 100_000; i++) {
      double start = Math.pow(10, random.nextDouble(-3, 10));
      double steps = Ticks.after(Ticks.after(Ticks.after(start, 0.1, 10), 0.1, 10), 0.1, 10);
      assertThat(steps).isEqualTo(Ticks.after(start, 0.3, 10));
    }
  }

  private static Simulation open(Distribution arrivals, Strategy strategy, Distribution service) {
    NetBuilder net = new NetBuilder();
    net.queueingPlace("source", Strategy.IS, 1).tokens(1).service(arrivals);
    net.queueingPlace("desk", strategy, 1).service(service);
    net.transition("arrive").from("source").to("source").to("desk");
    net.transition("leave").from("desk");
    return Simulation.of(net.build());
  }

  @Test
  void tiesThatCannotBeKeptAreWarnedOf() {
    Simulation roots =
        open(deterministic(3 * Math.sqrt(2)), Strategy.FCFS, deterministic(Math.sqrt(2)));
    assertThat(kinds(roots.run(lasting(1_000)))).contains(Finding.Kind.INEXACT_TIES);
    assertThat(kinds(crowded(Strategy.PS, 10).run(lasting(100))))
        .contains(Finding.Kind.INEXACT_TIES);
    Simulation sharing = open(exponential(1), Strategy.PS, deterministic(0.3));
    assertThat(kinds(sharing.run(lasting(1_000)))).doesNotContain(Finding.Kind.INEXACT_TIES);
  }

  @ParameterizedTest
  @EnumSource(names = {"SEQUENTIAL", "TIME_PARALLEL", "TFP"})
  void aDelayThatTheClockLosesIsNamed(Engine engine) {
    Simulation rare = open(exponential(1e-6), Strategy.FCFS, deterministic(3e-6));
    assertThat(rare.run(lasting(1e10).withEngine(engine)).findings())
        .filteredOn(finding -> finding.kind() == Finding.Kind.COARSE_CLOCK)
        .singleElement()
        .matches(finding -> finding.message().contains("\"desk\""));
  }

  @Test
  void withoutAWarningTotalsAndSquaresKeepTheirDigits() {
    Distribution narrow = Distribution.uniform(1e4, 1e4 + 1e-3);
    Results results = open(exponential(1e-2), Strategy.IS, narrow).run(lasting(3e7));
    Location desk = results.at(LocationKind.PLACE_QUEUE, "desk");
    assertThat(kinds(results)).doesNotContain(Finding.Kind.COARSE_CLOCK);
    assertThat(desk.get(Metric.MEAN_RESIDENCE_TIME).value())
        .isCloseTo(1e4 + 5e-4, withinPercentage(1e-7));
    assertThat(desk.get(Metric.RESIDENCE_TIME_DEVIATION).value())
        .isCloseTo(1e-3 / Math.sqrt(12), withinPercentage(1));
  }
}
