package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quipu.net.Distribution.deterministic;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.simulation.OneSeedOneResultTest.outcome;
import static org.quipu.simulation.OneSeedOneResultTest.whole;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.Run;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Results;
import org.quipu.validation.ModelException;

class WindowEngineTest {
  private static Net ring(Strategy strategy, int servers, Distribution service) {
    NetBuilder net = new NetBuilder();
    for (int i = 0; i < 4; i++) {
      net.queueingPlace("P" + i, strategy, servers).quantum(0.3).service(service).tokens(3);
    }
    for (int i = 0; i < 4; i++) {
      net.transition("t" + i).from("P" + i).to("P" + (i + 1) % 4);
    }
    return net.build();
  }

  @Property(tries = 45, seed = "81", shrinking = ShrinkingMode.OFF)
  void randomCyclicNetsGiveTheSequentialNumbersOnAnyThreads(@ForAll long seed) {
    Net net = seed % 3 == 0 ? RandomNets.open(seed) : RandomNets.closed(seed);
    Simulation simulation = Simulation.of(net);
    RunOptions options = Queues.options(150).withSeed(seed).withEngine(Engine.WINDOW);
    Assume.that(simulation.obstacle(options).isEmpty());
    List<Object> expected = outcome(() -> whole(net, options));

    for (int threads : new int[] {1, 2, 3, 8}) {
      assertThat(outcome(() -> simulation.run(options.withThreads(threads))))
          .as("%d threads", threads)
          .isEqualTo(expected);
    }
    assertThat(
            outcome(
                () ->
                    OneSeedOneResultTest.meddledWith(
                        net, options.withThreads(2), new SplittableRandom(seed))))
        .isEqualTo(expected);
  }

  /** A bound that is too bold lets a token arrive in its receiver's past, which ends the run. */
  @ParameterizedTest
  @EnumSource
  void theLookaheadOfEveryStrategyIsSafeOnSeveralServers(Strategy strategy) {
    for (Distribution service : List.of(exponential(1), deterministic(1))) {
      Net net = ring(strategy, 3, service);
      RunOptions options = Queues.options(400).withEngine(Engine.WINDOW).withThreads(2);

      Results results = Simulation.of(net).run(options);

      assertThat(results.summary().execution().threads()).isEqualTo(2);
      assertThat(Queues.numbers(results)).isEqualTo(Queues.numbers(whole(net, options)));
    }
  }

  @Test
  void lookaheadLetsAProcessRunAheadOfTheNetsNextEvent() {
    RunOptions options = Queues.options(1e4).withEngine(Engine.WINDOW).withThreads(4);
    int ahead = 0;
    try (Run run = Simulation.of(ring(Strategy.FCFS, 1, exponential(1))).start(options)) {
      run.setRoundEvents(1);
      for (int round = 0; round < 200; round++) {
        run.advance();
        RoundSnapshot snapshot = run.snapshot();
        ahead +=
            snapshot.processes().stream().anyMatch(each -> each.clock() > snapshot.time()) ? 1 : 0;
      }
    }

    assertThat(ahead).isGreaterThan(50);
  }

  @Test
  void aNetWithoutLookaheadIsDeclinedWithTheReason() {
    Simulation simulation = Simulation.of(ring(Strategy.FCFS, 1, deterministic(0)));

    assertThatThrownBy(() -> simulation.run(Queues.options(10).withEngine(Engine.WINDOW)))
        .hasMessageContaining("no lookahead")
        .hasMessageContaining("\"P0\" may take no time");
  }

  @Test
  void aFailureInOneProcessEndsTheRunWithItsMessage() {
    double[] times = new SplittableRandom(1).doubles(900, 1, 2).toArray();
    Distribution replayed =
        Distribution.of(Family.REPLAY).withSeries("values", DataSeries.of(times));
    Simulation simulation = Simulation.of(ring(Strategy.FCFS, 1, replayed));

    for (Engine engine : List.of(Engine.WINDOW, Engine.TFP, Engine.TIME_PARALLEL)) {
      assertThatThrownBy(
              () -> simulation.run(Queues.options(1e4).withEngine(engine).withThreads(3)))
          .isInstanceOf(ModelException.class)
          .hasMessageContaining("900 times to replay");
    }
  }
}
