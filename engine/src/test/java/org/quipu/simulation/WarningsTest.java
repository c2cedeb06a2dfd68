package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.deterministic;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.net.Distribution.pareto;
import static org.quipu.simulation.Queues.assertAgrees;
import static org.quipu.simulation.Queues.message;
import static org.quipu.simulation.Queues.open;
import static org.quipu.simulation.Queues.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quipu.analysis.Inspection;
import org.quipu.analysis.load.Forecast;
import org.quipu.execution.Run;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.validation.Problem;

/** No confident wrong number: a run is right, or says what is the matter. */
class WarningsTest {
  static final RunOptions SEEDED = RunOptions.DEFAULT.withSeed(1);

  static NetBuilder arrivals() {
    return FlowsTest.source(new NetBuilder(), "In", 1);
  }

  static List<RunOptions> everyPath(double length) {
    RunOptions fixed = Queues.options(length);
    return List.of(
        fixed,
        fixed.withLevel(1),
        fixed.withEngine(Engine.TIME_PARALLEL),
        fixed.withEngine(Engine.TFP),
        fixed.withLength(length / 4).withReplications(4));
  }

  private static Net backlog() {
    return arrivals()
        .queueingPlace("Q", Strategy.FCFS, 1)
        .service(exponential(2))
        .place("Night")
        .tokens(8_000)
        .transition("load")
        .from("Night")
        .to("Q")
        .transition("arrive")
        .from("In")
        .to("In")
        .to("Q")
        .transition("leave")
        .from("Q")
        .build();
  }

  @Test
  void aBacklogIsWaitedOutAtEveryLevelAndAGivenWarmUpIsTested() {
    Results found =
        Simulation.of(backlog()).run(SEEDED.withLevel(2).withLength(60_000).withReplications(10));
    assertAgrees(Queues.queue(found, "Q").get(Metric.MEAN_POPULATION), 1);
    assertThat(warnings(found)).isEmpty();
    for (RunOptions options :
        List.of(Queues.options(40_000).withLevel(1), Queues.options(40_000).withReplications(3))) {
      assertThat(message(Simulation.of(backlog()).run(options), Finding.Kind.WARM_UP_NOT_FOUND))
          .contains("warm-up of 400 is too short", "\"Q\"");
    }
  }

  @Test
  void anInfiniteServerThatIsStillFillingIsNotOverloaded() {
    Results filling = Queues.run(open(Strategy.IS, 1, 1, exponential(1e-4)), 30_000);
    assertThat(warnings(filling))
        .contains(Finding.Kind.WARM_UP_NOT_FOUND)
        .doesNotContain(Finding.Kind.GROWING_QUEUE);
    Results full = Simulation.of(open(Strategy.IS, 1, 1, deterministic(30_000))).run(SEEDED);
    assertThat(warnings(full)).isEmpty();
    assertAgrees(Queues.queue(full, "Q").get(Metric.MEAN_POPULATION), 30_000);
  }

  @Test
  void aBusyQueueNeedsALongRunAndALongWarmUp() {
    Net busy = open(Strategy.FCFS, 1, 0.985, exponential(1));
    for (RunOptions options : everyPath(20_000)) {
      assertThat(message(Simulation.of(busy).run(options), Finding.Kind.SHORT_RUN))
          .contains("\"Q\"", "98.5%");
    }
    assertThat(
            message(
                Simulation.of(open(Strategy.FCFS, 1, 0.9, exponential(1)))
                    .run(SEEDED.withReplications(200).withLength(1_000).withWarmUp(WarmUp.of(0))),
                Finding.Kind.WARM_UP_NOT_FOUND))
        .contains("more replications do not help");
  }

  @Test
  void missingMomentsAreNamedBeforeAndAfterARun() {
    Map<Net, String> expected =
        Map.of(
            open(Strategy.IS, 1, 1, pareto(0.9, 0.1)),
            " mean, so",
            open(Strategy.FCFS, 1, 1, pareto(1.8, 0.1)),
            "mean wait behind them is infinite",
            open(Strategy.PS, 1, 1, pareto(1.8, 0.1)),
            "too narrow",
            open(Strategy.FCFS, 1, 1, pareto(3, 0.2)),
            "fourth moment");
    expected.forEach(
        (net, words) -> {
          assertThat(Inspection.check(net))
              .singleElement()
              .satisfies(problem -> assertThat(problem.message()).contains(words, "percentiles"));
          assertThat(message(Queues.run(net, 5_000), Finding.Kind.HEAVY_TAIL))
              .contains(words, "\"Q\"");
        });
    assertThat(Inspection.check(open(Strategy.PS, 1, 1, pareto(3, 0.2)))).isEmpty();
    assertThat(Inspection.check(open(Strategy.FCFS, 8, 1, pareto(3, 0.2)))).isEmpty();
  }

  /** A request visits the CPU 1 / (1 - 0.75) times and the disk 3 times, all with one thread. */
  private static Net looping(int threads) {
    return arrivals()
        .place("Wait")
        .place("Threads")
        .tokens(threads)
        .queueingPlace("CPU", Strategy.PS, 2)
        .service(exponential(1 / 0.3))
        .queueingPlace("Disk", Strategy.FCFS, 1)
        .service(exponential(1 / 0.3))
        .transition("arrive")
        .from("In")
        .to("In")
        .to("Wait")
        .transition("take")
        .from("Wait")
        .from("Threads")
        .to("CPU")
        .transition("read")
        .weight(3)
        .from("CPU")
        .to("Disk")
        .transition("back")
        .from("Disk")
        .to("CPU")
        .transition("done")
        .from("CPU")
        .to("Threads")
        .build();
  }

  @Test
  void theTrafficEquationsGiveEachLoadBeforeAnyRun() {
    List<Forecast.Load> loads = Inspection.loads(looping(10));
    assertThat(loads)
        .extracting(load -> load.resource().name())
        .containsExactly("Disk", "CPU", "Threads");
    assertThat(loads.stream().mapToDouble(Forecast.Load::load).toArray())
        .containsExactly(new double[] {0.9, 0.6, 0.21}, within(1e-9));
    assertThat(Inspection.check(looping(10))).isEmpty();
    assertThat(Inspection.check(looping(2)))
        .singleElement()
        .satisfies(
            problem ->
                assertThat(problem.message()).contains("unstable", "\"Threads\"", "at least 105%"));
  }

  @Test
  void anUnstableNetIsCalledThatAndNotToldToRunForLonger() {
    Net net = open(Strategy.FCFS, 1, 1.002, exponential(1));
    List<RunOptions> paths = new ArrayList<>(everyPath(5_000));
    paths.add(SEEDED.withWarmUp(WarmUp.of(100)));
    for (RunOptions options : paths) {
      Results results = Simulation.of(net).run(options);
      assertThat(warnings(results)).containsExactly(Finding.Kind.GROWING_QUEUE);
      assertThat(message(results, Finding.Kind.GROWING_QUEUE)).contains("unstable", "100.2%");
      assertThat(results.summary().events()).isLessThan(5_000_000);
    }
  }

  @Test
  void aLoadOfExactlyOneIsStableOnlyWithoutChance() {
    NetBuilder net =
        new NetBuilder()
            .queueingPlace("In", Strategy.IS, 1)
            .service(deterministic(2))
            .tokens(1)
            .queueingPlace("Q", Strategy.FCFS, 1)
            .service(deterministic(2));
    assertThat(
            Inspection.check(
                net.transition("arrive")
                    .from("In")
                    .to("In")
                    .to("Q")
                    .transition("leave")
                    .from("Q")
                    .build()))
        .isEmpty();
    assertThat(Inspection.check(open(Strategy.FCFS, 1, 1, exponential(1)))).hasSize(1);
  }

  @Test
  void aSourceWithoutTimeIsNamedAndCannotRun() {
    Net net =
        new NetBuilder()
            .queueingPlace("In", Strategy.IS, 1)
            .service(deterministic(0))
            .tokens(1)
            .queueingPlace("Q", Strategy.FCFS, 1)
            .service(exponential(1))
            .transition("arrive")
            .from("In")
            .to("In")
            .to("Q")
            .transition("leave")
            .from("Q")
            .build();
    assertThatThrownBy(() -> Queues.run(net, 100))
        .hasMessageContaining("\"In\" is a source with no time between arrivals");
    assertThat(Inspection.check(net)).anyMatch(Problem::isError);
  }

  @Test
  void aWaitThatIsAlmostAlwaysZeroGetsANoteAndDoesNotHoldTheRunUp() {
    Net net =
        arrivals()
            .place("Wait")
            .place("Pool")
            .tokens(14)
            .queueingPlace("Work", Strategy.IS, 1)
            .service(exponential(0.2))
            .transition("arrive")
            .from("In")
            .to("In")
            .to("Wait")
            .transition("take")
            .from("Wait")
            .from("Pool")
            .to("Work")
            .transition("give")
            .from("Work")
            .to("Pool")
            .build();
    Results results = Simulation.of(net).run(SEEDED.withPrecision(0.02));
    assertThat(warnings(results)).isEmpty();
    assertThat(results.summary().events()).isLessThan(1_000_000);
    assertThat(message(results, Finding.Kind.NOTE)).contains("\"Wait\"", "almost always zero");
    assertThat(results.at(LocationKind.PLACE, "Wait").get(Metric.MEAN_RESIDENCE_TIME).hasInterval())
        .isTrue();
  }

  @Test
  void aPrecisionRunNamesTheFigureThatItWaitsFor() {
    try (Run run =
        Simulation.of(open(Strategy.FCFS, 1, 0.9, exponential(1)))
            .start(SEEDED.withPrecision(0.001).withWarmUp(WarmUp.of(1_000)))) {
      while (run.snapshot().events() < 500_000) {
        run.advance();
      }
      assertThat(run.waitingFor()).containsAnyOf("\"Q\"", "flow");
    }
  }
}
