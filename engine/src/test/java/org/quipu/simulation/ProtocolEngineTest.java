package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.deterministic;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.results.LocationKind.PLACE;
import static org.quipu.results.LocationKind.TRANSITION;
import static org.quipu.results.Metric.DEPARTURE_THROUGHPUT;
import static org.quipu.results.Metric.MEAN_POPULATION;
import static org.quipu.simulation.OneSeedOneResultTest.outcome;
import static org.quipu.simulation.Queues.assertAgrees;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.execution.Run;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;
import org.quipu.results.Results;

class ProtocolEngineTest {
  private static RunOptions protocol(double length, ConflictRule rule) {
    return Queues.options(length).withEngine(Engine.TFP).withConflictRule(rule).withThreads(1);
  }

  @Property(tries = 40, seed = "83", shrinking = ShrinkingMode.OFF)
  void theNumbersAreTheSameOnAnyThreadsAndNoTokenIsLost(
      @ForAll long seed, @ForAll ConflictRule rule) {
    Simulation simulation = Simulation.of(RandomNets.closed(seed));
    RunOptions options = protocol(30, rule).withSeed(seed);
    Results results = simulation.run(options);

    for (int threads : new int[] {2, 3, 8}) {
      assertThat(outcome(() -> simulation.run(options.withThreads(threads))))
          .isEqualTo(Queues.numbers(results));
    }
    assertThat(
            results.locations().stream()
                .filter(at -> at.name().matches("P\\d+") && at.kind() != LocationKind.QUEUE)
                .mapToDouble(at -> at.get(MEAN_POPULATION).value())
                .sum())
        .isCloseTo(6, within(1e-8));
  }

  /** With a{P}, b{P, Q} and c{Q}: both places must pick b, or {b} is one of two maximal sets. */
  @ParameterizedTest
  @CsvSource({"DECENTRALISED, 0.25", "MAXIMAL_SETS, 0.5"})
  void overlappingConflictsFollowTheNamedRule(ConflictRule rule, double chance) {
    NetBuilder net = new NetBuilder().place("P").place("Q");
    net.queueingPlace("Clock", Strategy.IS, 1).service(deterministic(1)).tokens(1);
    net.transition("tick").from("Clock").to("Clock").to("P").to("Q");
    net.transition("a").from("P").transition("b").from("P").from("Q").transition("c").from("Q");

    Results results = Simulation.of(net.build()).run(protocol(30_000, rule));

    assertAgrees(results.at(TRANSITION, "b").get(DEPARTURE_THROUGHPUT), chance);
    assertThat(Queues.message(results, Finding.Kind.CONFLICT_RULE)).contains("\"P\" and \"Q\"");
  }

  @ParameterizedTest
  @EnumSource
  void inhibitorArcsCapacitiesAndTimedTransitionsGiveMm1k(ConflictRule rule) {
    NetBuilder net = new NetBuilder().place("Clock").tokens(1).place("Inhibited");
    net.place("Limited").capacity(2).place("Server").tokens(1);
    net.queueingPlace("Source", Strategy.IS, 1).service(exponential(2)).tokens(1);
    net.transition("arrive", Timing.SINGLE_SERVER).delay(exponential(2));
    net.from("Clock").to("Clock").to("Inhibited").inhibitedBy("Inhibited", 3);
    net.transition("serve", Timing.SINGLE_SERVER).delay(exponential(1)).from("Inhibited");
    net.transition("admit").priority(1).from("Source").to("Source").to("Limited");
    net.transition("lose").from("Source").to("Source");
    net.transition("work", Timing.CONSUME_AT_START).delay(exponential(1));
    net.from("Limited").from("Server").to("Server");

    Results results = Simulation.of(net.build()).run(protocol(30_000, rule));

    // In both queues, the states 0 to 3 have the weights 1, 2, 4 and 8.
    assertAgrees(results.at(PLACE, "Inhibited").get(MEAN_POPULATION), 34 / 15.0);
    assertAgrees(results.at(PLACE, "Limited").get(MEAN_POPULATION), 20 / 15.0);
    assertAgrees(results.at(TRANSITION, "lose").get(DEPARTURE_THROUGHPUT), 16 / 15.0);
  }

  @Test
  void aFiringIsADoubleHandshakeAndThenADeposit() {
    NetBuilder net = new NetBuilder().place("In").tokens(2).place("Out").place("Empty");
    net.transition("t").from("In").to("Out").transition("never").from("Empty");
    List<String> seen = new ArrayList<>();
    try (Run run = Simulation.of(net.build()).start(protocol(1, ConflictRule.DECENTRALISED))) {
      run.setRoundEvents(1);
      run.messages();
      while (run.advance()) {
        run.messages().forEach(message -> seen.add(message.kind() + " " + message.firings()));
      }
    }

    assertThat(seen)
        .containsExactly("ACTIVATE 2", "REQUEST 2", "GRANT 2", "CONFIRM 2", "DEPOSIT 2");
  }

  @Test
  void anEndlessLoopIsStopped() {
    NetBuilder net = new NetBuilder().place("A").tokens(1).place("B");
    net.transition("ping").from("A").to("B").transition("pong").from("B").to("A");
    RunOptions options = protocol(1, ConflictRule.DECENTRALISED);

    assertThatThrownBy(() -> Simulation.of(net.build()).run(options))
        .hasMessageContaining("\"ping\" and \"pong\"");
  }
}
