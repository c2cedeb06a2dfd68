package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.net.Distribution.uniform;
import static org.quipu.results.Metric.MEAN_POPULATION;
import static org.quipu.results.Metric.MEAN_RESIDENCE_TIME;
import static org.quipu.simulation.Queues.assertAgrees;
import static org.quipu.simulation.Queues.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.execution.FixUpBounds;
import org.quipu.execution.Run;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Quantity;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.validation.ModelException;

class CoupledSlicesTest {
  private static RunOptions coupled(double length) {
    return Queues.options(length).withEngine(Engine.TIME_PARALLEL).withMatching(Matching.COUPLED);
  }

  private static String notes(Results results) {
    return results.findings().stream().map(Finding::message).collect(Collectors.joining(" "));
  }

  private static Net ring(int stations, int tokens, Strategy strategy, int servers) {
    NetBuilder net = new NetBuilder();
    for (int i = 0; i < stations; i++) {
      net.queueingPlace("Q" + i, strategy, servers).service(exponential(1)).tokens(tokens);
    }
    for (int i = 0; i < stations; i++) {
      net.transition("t" + i).from("Q" + i).to("Q" + (i + 1) % stations);
    }
    return net.build();
  }

  private static Map<String, Double> figures(Results results) {
    Map<String, Double> all = new TreeMap<>();
    all.put("events", (double) results.summary().events());
    all.put("length", results.summary().length());
    for (Location location : results.allLocations()) {
      String name = location.kind() + " " + location.name();
      add(all, name, location.metrics());
      location.colors().forEach(color -> add(all, name + " " + color.id(), color.metrics()));
    }
    return all;
  }

  private static void add(Map<String, Double> all, String name, Map<Metric, Estimate> metrics) {
    metrics.forEach(
        (metric, estimate) -> {
          all.put(name + " " + metric, estimate.value());
          all.put(
              name + " " + metric + " half-width",
              estimate.hasInterval() ? estimate.halfWidth() : -1);
        });
  }

  /** One event more or less moves some count by 1. Sums are only added up in another order. */
  @Test
  void theJoinedPathIsThatOfOneSliceOnRandomNets() {
    int spliced = 0;
    for (int seed = 0; seed < 40; seed++) {
      Simulation simulation =
          Simulation.of(seed % 2 == 0 ? RandomNets.open(seed) : RandomNets.closed(seed));
      RunOptions options = coupled(1_500).withSeed(seed).withLevel(2 + seed % 3);
      RunOptions sliced = options.withSlices(2 + seed % 7).withThreads(1 + seed % 4);
      Results one;
      try {
        one = simulation.run(options.withSlices(1));
      } catch (ModelException failure) {
        assertThat(OneSeedOneResultTest.outcome(() -> simulation.run(sliced)))
            .containsExactly(failure.getMessage());
        continue;
      }
      Results joined = simulation.run(sliced);
      Map<String, Double> found = figures(joined);
      assertThat(found.keySet()).isEqualTo(figures(one).keySet());
      for (Map.Entry<String, Double> expected : figures(one).entrySet()) {
        assertThat(found.get(expected.getKey()))
            .as("net %d: %s", seed, expected.getKey())
            .isCloseTo(expected.getValue(), within(1e-7 * (1 + Math.abs(expected.getValue()))));
      }
      assertThat(Queues.warnings(joined)).as("net %d", seed).isEqualTo(Queues.warnings(one));
      spliced += notes(joined).contains("1 of " + sliced.slices() + " time slices") ? 0 : 1;
    }
    assertThat(spliced).as("nets on which slices were joined").isGreaterThan(20);
  }

  @Test
  void approximateMatchingDependsOnNeitherThreadsNorRounds() {
    for (int seed = 0; seed < 10; seed++) {
      Simulation simulation = Simulation.of(ring(3 + seed, 5, Strategy.FCFS, 1));
      RunOptions options = coupled(1_500).withSeed(seed).withTolerance(0.15);
      try (Run run = simulation.start(options.withThreads(3))) {
        run.setRoundEvents(500);
        run.finish();
        assertThat(Queues.numbers(run.results()))
            .isEqualTo(Queues.numbers(simulation.run(options.withThreads(1))));
        assertThat(Queues.warnings(run.results())).contains(Finding.Kind.APPROXIMATE);
        FixUpBounds bounds = run.bounds().orElseThrow();
        double shown = queue(run.results(), "Q0").get(MEAN_POPULATION).value();
        assertThat(
                queue(simulation.run(options.withTolerance(0)), "Q0").get(MEAN_POPULATION).value())
            .isBetween(shown - bounds.below() - 1e-9, shown + bounds.above() + 1e-9);
      }
    }
  }

  @Test
  void aLargeRingIsCoupledWithoutBeingAskedAndJoinsEverySlice() {
    Results results =
        Simulation.of(ring(10, 10, Strategy.FCFS, 1))
            .run(coupled(160_000).withMatching(Matching.AUTO));

    assertThat(notes(results)).contains("8 of 8", "The matching was coupled");
    // A balanced ring of M stations and N tokens has the throughput N / (N + M - 1).
    assertAgrees(queue(results, "Q0").get(Metric.DEPARTURE_THROUGHPUT), 100.0 / 109);
  }

  @Test
  void aSmallNetStaysRegenerative() {
    Results results =
        Simulation.of(ring(2, 2, Strategy.FCFS, 1)).run(coupled(5_000).withMatching(Matching.AUTO));

    assertThat(notes(results)).contains("8 of 8", "The matching was regenerative");
  }

  @ParameterizedTest
  @EnumSource(names = {"FCFS", "PS", "RANDOM", "LCFS", "LCFS_PREEMPTIVE"})
  void threeExponentialServersAgreeWithErlang(Strategy strategy) {
    Results results =
        Simulation.of(Queues.open(strategy, 3, 2.1, exponential(1))).run(coupled(60_000));

    assertThat(notes(results)).contains("8 of 8");
    assertAgrees(queue(results, "Q").get(MEAN_RESIDENCE_TIME), 1 + Queues.erlangC(3, 2.1) / 0.9);
  }

  @Test
  void coloursShareAProcessorAndChoicesKeepTheirWeights() {
    NetBuilder net = new NetBuilder();
    net.queueingPlace("Source", Strategy.IS, 1).service(exponential(1)).tokens(1);
    net.queueingPlace("A", Strategy.PS, 1).service(exponential(1));
    net.queueingPlace("B", "A").service(exponential(4));
    net.transition("a").weight(1).from("Source").to("Source").to("A");
    net.transition("b").weight(3).from("Source").to("Source").to("B");
    Simulation simulation =
        Simulation.of(net.transition("x").from("A").transition("y").from("B").build());

    Results results = simulation.run(coupled(150_000).withLevel(4));
    double idle = 1 - 0.25 - 0.75 / 4;
    assertAgrees(queue(results, "A").get(MEAN_RESIDENCE_TIME), 1 / idle);
    assertAgrees(queue(results, "B").get(MEAN_RESIDENCE_TIME), 0.25 / idle);
  }

  @ParameterizedTest
  @EnumSource(names = {"INFINITE_SERVER", "CONSUME_AT_START"})
  void timedTransitionsCouple(Timing timing) {
    NetBuilder net = new NetBuilder().place("Up").tokens(5).place("Down");
    net.transition("fail", timing).delay(exponential(0.2)).from("Up").to("Down");
    net.transition("mend", Timing.SINGLE_SERVER).delay(exponential(1)).from("Down").to("Up");
    Results results = Simulation.of(net.build()).run(coupled(60_000));

    assertThat(notes(results)).contains("8 of 8");
    // The repairer of five machines is idle as often as five servers block an offered load of 5.
    assertAgrees(
        results.at(LocationKind.TRANSITION, "mend").get(Metric.DEPARTURE_THROUGHPUT),
        1 - Queues.erlangB(5, 5));
  }

  @Test
  void aRateThatDependsOnTheMarkingCouples() {
    NetBuilder net = new NetBuilder().place("Source").tokens(1).place("In");
    net.transition("come", Timing.SINGLE_SERVER)
        .delay(exponential(3))
        .from("Source")
        .to("Source")
        .to("In");
    net.transition("go", Timing.SINGLE_SERVER)
        .delay(Distribution.exponential(1).withNumber("rate", new Quantity("0.5 * #(In)")))
        .from("In");
    Results results = Simulation.of(net.build()).run(coupled(10_000));

    assertThat(notes(results)).contains("8 of 8");
    // This is M/M/infinity, with an offered load of 6.
    assertAgrees(results.at(LocationKind.PLACE, "In").get(MEAN_POPULATION), 6);
  }

  @Test
  void aNetThatCannotCoupleIsStillRightAndSaysWhy() {
    NetBuilder net = new NetBuilder();
    net.queueingPlace("Q", Strategy.IS, 1).service(uniform(1, 2)).tokens(5);
    Results results =
        Simulation.of(net.transition("again").from("Q").to("Q").build()).run(coupled(20_000));

    assertThat(notes(results)).contains("1 of 8", "cannot be coupled", "no exponential server");
    assertAgrees(queue(results, "Q").get(MEAN_RESIDENCE_TIME), 1.5);
    assertThat(notes(Simulation.of(ring(10, 50, Strategy.FCFS, 1)).run(coupled(2_000))))
        .contains("did not couple in time");
  }

  @Test
  void theAnswerSoFarRisesToTheExactOneBetweenBoundsThatClose() {
    Simulation simulation = Simulation.of(Queues.open(Strategy.FCFS, 1, 0.97, exponential(1)));
    RunOptions options = coupled(20_000).withThreads(1);
    double exact = queue(simulation.run(options.withSlices(1)), "Q").get(MEAN_POPULATION).value();
    List<Double> answers = new ArrayList<>();
    try (Run run = simulation.start(options)) {
      run.setRoundEvents(800);
      while (run.advance()) {
        if (run.bounds().isPresent()) {
          Results soFar = run.results();
          double answer = queue(soFar, "Q").get(MEAN_POPULATION).value();
          assertThat(soFar.summary().length()).isEqualTo(20_000);
          assertThat(notes(soFar)).contains("provisional", "no lower");
          assertThat(exact)
              .isBetween(answer - 1e-9, answer + run.bounds().orElseThrow().above() + 1e-9);
          answers.add(Math.rint(answer * 1e6));
        }
      }
      assertThat(run.bounds()).contains(new FixUpBounds(0, 0));
    }
    assertThat(answers).isSorted();
    assertThat(answers.get(0)).isLessThan(answers.get(answers.size() - 1));
  }
}
