package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quipu.net.Distribution.deterministic;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.simulation.Queues.message;
import static org.quipu.simulation.Queues.open;
import static org.quipu.simulation.Queues.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.validation.ModelException;

class DiagnosisTest {
  private static final Net MM1 = open(Strategy.FCFS, 1, 0.5, exponential(1));

  @Test
  void aQueueThatKeepsGrowingIsNamed() {
    Results results = Queues.run(open(Strategy.FCFS, 1, 1.1, exponential(1)), 50_000);

    assertThat(message(results, Finding.Kind.GROWING_QUEUE)).contains("overloaded", "\"Q\"");
    assertThat(warnings(results)).containsExactly(Finding.Kind.GROWING_QUEUE);
  }

  @ParameterizedTest
  @EnumSource(names = {"FCFS", "PS"})
  void anOverloadedNetEndsWithPartialResultsInEveryEngine(Strategy strategy) {
    Simulation simulation = Simulation.of(open(strategy, 1, 100, exponential(1)));
    RunOptions options = Queues.options(1e9);

    Results results = simulation.run(options.withEngine(Engine.SEQUENTIAL));

    assertThat(results.summary().partial()).isTrue();
    assertThat(message(results, Finding.Kind.GROWING_QUEUE)).contains("\"Q\"", "partial");
    Estimate arrivals = Queues.queue(results, "Q").get(Metric.ARRIVAL_THROUGHPUT);
    assertThat(arrivals.value()).isCloseTo(100, withinPercentage(1));
    assertThat(Queues.numbers(simulation.run(options.withEngine(Engine.PIPELINE).withThreads(2))))
        .isEqualTo(Queues.numbers(results));
  }

  @Test
  void tokensThatNothingTakesAreOnlyCounted() {
    NetBuilder net = new NetBuilder().place("Heap");
    net.queueingPlace("Source", Strategy.IS, 1).service(exponential(1)).tokens(1);
    net.transition("pile").from("Source").to("Source").to("Heap", 1000);

    Results results = Simulation.of(net.build()).run(RunOptions.DEFAULT.withSeed(1));

    assertThat(warnings(results)).isEmpty();
    assertThat(results.at(LocationKind.PLACE, "Heap").get(Metric.ARRIVALS).value())
        .isGreaterThan(1e7);
    assertThat(message(results, Finding.Kind.NOTE)).contains("\"Heap\"", "only counted");
  }

  @Test
  void aDeadlockIsGivenWithItsTimeAndMarking() {
    NetBuilder net = new NetBuilder().place("Fuel").tokens(7).place("Ash");
    net.queueingPlace("Fire", Strategy.FCFS, 1).service(deterministic(2.5));
    net.transition("light").from("Fuel", 2).to("Fire").transition("burn").from("Fire").to("Ash");

    Results results = Queues.run(net.build(), 1e6);

    assertThat(message(results, Finding.Kind.DEADLOCK))
        .contains("time 7.5:", "1 in \"Fuel\"", "3 in \"Ash\"");
    assertThat(Queues.queue(results, "Fire").get(Metric.UTILIZATION).value()).isOne();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEndlessLoopNamesItsTransitionsAndNoOthers(boolean throughAQueue) {
    NetBuilder net = new NetBuilder().queueingPlace("Source", Strategy.IS, 1);
    net.service(deterministic(1)).tokens(1);
    net.queueingPlace("Way", Strategy.IS, 1).service(deterministic(1000)).place("A");
    if (throughAQueue) {
      net.queueingPlace("B", Strategy.FCFS, 1).service(deterministic(0));
    } else {
      net.place("B");
    }
    net.transition("make").from("Source").to("Source").to("Way");
    net.transition("enter").from("Way").to("A");
    net.transition("ping").from("A").to("B").transition("pong").from("B").to("A");
    RunOptions options = Queues.options(1e4).withEngine(Engine.PIPELINE).withThreads(2);

    assertThatThrownBy(() -> Simulation.of(net.build()).run(options))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(
            "transitions \"ping\" and \"pong\" fire in an endless loop at time 1000");
  }

  @Test
  void runningOutOfReplayedTimesIsAnErrorOnlyWhenOneIsNeeded() {
    Distribution three =
        Distribution.of(Family.REPLAY).withSeries("values", DataSeries.of(1, 2, 3));
    NetBuilder net = new NetBuilder().queueingPlace("Q", Strategy.FCFS, 1).service(three).tokens(1);
    Net loop = net.transition("again").from("Q").to("Q").build();

    assertThat(Queues.run(loop, 5.5).summary().events()).isEqualTo(2);
    assertThatThrownBy(() -> Queues.run(loop, 6.5)).hasMessageContaining("3 times to replay");
  }

  @Test
  void aPrecisionThatTheLengthDoesNotAllowIsReported() {
    Results results = Simulation.of(MM1).run(Queues.options(5_000).withPrecision(0.001));

    assertThat(message(results, Finding.Kind.PRECISION_NOT_REACHED)).contains("5000", "\"Q\"");
  }

  @Test
  void aVeryShortRunSaysThatItSawTooLittle() {
    assertThat(warnings(Queues.run(MM1, 20))).contains(Finding.Kind.TOO_FEW_OBSERVATIONS);
  }

  @Test
  void anInterruptedThreadGetsPartialResults() {
    Thread.currentThread().interrupt();

    Results results = Queues.run(MM1, 1e15);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(results.summary().partial()).isTrue();
    assertThat(warnings(results)).contains(Finding.Kind.INTERRUPTED);
  }

  @Test
  void aNetThatDoesNotSplitSaysWhy() {
    NetBuilder net = new NetBuilder().queueingPlace("A", Strategy.IS, 1).service(exponential(1));
    net.tokens(1).queueingPlace("B", Strategy.PS, 1).service(exponential(1));
    net.transition("t").from("A").to("B").transition("u").from("B").to("A");
    Simulation simulation = Simulation.of(net.build());
    String why = "cycle, from \"A\" to \"B\" to \"A\"";

    assertThat(simulation.run(Queues.options(100)).summary().execution().reason()).contains(why);
    assertThatThrownBy(() -> simulation.run(Queues.options(100).withEngine(Engine.PIPELINE)))
        .hasMessageContaining(why);
  }

  @Test
  void senselessOptionsAreRefusedByName() {
    Simulation simulation = Simulation.of(MM1);
    RunOptions options = Queues.options(100);

    assertThatThrownBy(() -> simulation.run(options.withLength(Double.NaN)))
        .hasMessageContaining("length is NaN");
    assertThatThrownBy(() -> simulation.run(options.withWarmUp(WarmUp.of(100))))
        .hasMessageContaining("nothing to measure");
    assertThatThrownBy(() -> simulation.run(options.withConfiguration("other")))
        .hasMessageContaining("no configuration \"other\"");
  }
}
