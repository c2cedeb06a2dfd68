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
import org.quipu.execution.ProtocolView;
import org.quipu.execution.Run;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.ProtocolCosts;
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
    assertThat(outcome(() -> simulation.run(options.withSelectiveReceive(false))))
        .isEqualTo(Queues.numbers(results));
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
      run.setTracing(true);
      while (run.advance()) {
        run.takeTrace().stream()
            .flatMap(turn -> turn.events().stream())
            .flatMap(action -> action.sent().stream())
            .forEach(message -> seen.add(message.kind() + " " + message.count()));
      }
    }

    assertThat(seen)
        .containsExactly("ACTIVATE 2", "REQUEST 2", "GRANT 2", "CONFIRM 2", "DEPOSIT 2");
  }

  /** The paper's Pipe: a source, and stages that each take one unit of time. */
  private static Simulation pipe(int stages) {
    NetBuilder net = new NetBuilder().place("S0").tokens(1);
    for (int stage = 1; stage <= stages; stage++) {
      net.place("S" + stage);
    }
    for (int stage = 0; stage <= stages; stage++) {
      net.transition("t" + stage, Timing.CONSUME_AT_START)
          .delay(deterministic(1))
          .from("S" + stage);
      if (stage < stages) {
        net.to("S" + (stage + 1));
      }
      if (stage == 0) {
        net.to("S0");
      }
    }
    return Simulation.of(net.build());
  }

  private static ProtocolCosts costs(Simulation simulation, RunOptions options) {
    try (Run run = simulation.start(options)) {
      run.finish();
      return run.protocol().orElseThrow().costs();
    }
  }

  @Test
  void aPipeBlocksOnlyWithoutSelectiveReceiveAndItsParallelismGrowsWithItsLength() {
    RunOptions options = protocol(500, ConflictRule.DECENTRALISED);
    ProtocolCosts with = costs(pipe(8), options);
    ProtocolCosts without = costs(pipe(8), options.withSelectiveReceive(false));

    // The four of the handshakes, and one Deposit for each output: two at the source, none at the
    // end.
    assertThat(with.messagesPerFiring()).isCloseTo(5, within(0.05));
    assertThat(with.recoveries()).isLessThan(25);
    assertThat(without.recoveries()).isGreaterThan(450);
    assertThat(without.messages()).isEqualTo(with.messages());
    assertThat(costs(pipe(35), options).parallelism() / with.parallelism())
        .isCloseTo(36 / 9.0, within(0.3));
  }

  @Test
  void processesHaveClocksOfTheirOwnAndIgnoreWhatCannotSend() {
    NetBuilder net = FlowsTest.source(FlowsTest.source(new NetBuilder(), "Fast", 10), "Slow", 0.1);
    net.place("Empty").place("Full").tokens(1);
    net.transition("f").from("Fast").to("Fast").transition("s").from("Slow").to("Slow");
    net.transition("join").from("Empty").from("Full");
    try (Run run = Simulation.of(net.build()).start(protocol(1e6, ConflictRule.DECENTRALISED))) {
      run.setRoundEvents(1);
      double greatestLead = 0;
      for (int round = 0; round < 5000; round++) {
        run.advance();
        List<ProtocolView.ProcessState> states = run.protocol().orElseThrow().processes();
        greatestLead = Math.max(greatestLead, states.get(1).clock() - states.get(0).clock());
      }

      // With one clock, the slow source could never be ahead of the fast one's next token.
      assertThat(greatestLead).isGreaterThan(10);
      List<ProtocolView.ProcessState> states = run.protocol().orElseThrow().processes();
      assertThat(states.get(2).ignored()).containsExactly("join");
      assertThat(states.get(3).ignored()).isEmpty();
      assertThat(states.get(6).ignored()).containsExactly("Full");
      assertThat(states.get(6).state()).isEqualTo(ProtocolView.State.COLLECTS_ACTIVATES);
    }
  }

  /**
   * Wide enough for its turns to be shared among threads, with one flow that ends in many modes.
   */
  @Test
  void neitherThreadsNorWatchingChangeTheNumbersOrTheCosts() {
    NetBuilder net = FlowsTest.source(new NetBuilder(), "In", 40);
    for (int lane = 0; lane < 80; lane++) {
      net.queueingPlace("Q" + lane, Strategy.FCFS, 1).service(exponential(1)).place("P" + lane);
      net.transition("in" + lane).from("In").to("In").to("Q" + lane);
      net.transition("on" + lane).from("Q" + lane).to("P" + lane);
      net.transition("out" + lane, Timing.CONSUME_AT_START).delay(deterministic(2));
      net.from("P" + lane);
    }
    Simulation simulation = Simulation.of(net.build());
    RunOptions options = protocol(150, ConflictRule.DECENTRALISED).withLevel(4);
    Results results = simulation.run(options);

    try (Run run = simulation.start(options.withThreads(3))) {
      run.setRoundEvents(500);
      while (run.advance()) {
        run.snapshot();
        run.protocol();
      }
      assertThat(Queues.numbers(run.results())).isEqualTo(Queues.numbers(results));
      assertThat(run.results().summary().execution().reason())
          .isEqualTo(results.summary().execution().reason())
          .contains("messages per firing");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aProbeFollowsBatchesThroughAForkAndAJoin(ConflictRule rule) {
    NetBuilder net = new NetBuilder().place("Start").place("Left").place("End");
    net.queueingPlace("Clock", Strategy.IS, 1).service(deterministic(10)).tokens(1);
    net.queueingPlace("Right", Strategy.FCFS, 1).service(deterministic(2)).place("Done");
    net.transition("tick").from("Clock").to("Clock").to("Start", 3);
    net.transition("fork").from("Start").to("Left").to("Right");
    net.transition("wait", Timing.CONSUME_AT_START).delay(deterministic(3)).from("Left").to("Done");
    net.transition("join").from("Done").from("Right").to("End").transition("leave").from("End");
    Simulation simulation = Simulation.of(net.probe("trip", "Start", "End").build());

    Results results = simulation.run(protocol(1009, rule).withWarmUp(WarmUp.of(9)));

    // The three of a batch are joined after 3, 4 and 6.
    assertThat(results.at(LocationKind.PROBE, "trip").get(Metric.MEAN_RESIDENCE_TIME).value())
        .isCloseTo(13 / 3.0, within(1e-9));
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
