package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quipu.simulation.OneSeedOneResultTest.meddledWith;
import static org.quipu.simulation.OneSeedOneResultTest.outcome;
import static org.quipu.simulation.OneSeedOneResultTest.whole;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.quipu.compile.NetCompiler;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Components;
import org.quipu.execution.SingleRun;
import org.quipu.execution.sequential.SequentialSimulator;
import org.quipu.kernel.channel.Region;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Results;

/** Sweeping a lane must give what its agenda gives, event by event. */
class LaneTest {
  private static RunOptions options(long seed) {
    RunOptions options = Queues.options(6_000).withSeed(seed).withLevel(2 + Math.floorMod(seed, 3));
    return (seed & 3) == 0 ? options.withWarmUp(WarmUp.AUTOMATIC) : options;
  }

  @Property(tries = 120, seed = "2028", shrinking = ShrinkingMode.OFF)
  void lanesGiveTheNumbersOfOneAgenda(@ForAll long seed) {
    Net net = RandomLanes.of(seed);
    RunOptions options = options(seed);
    List<Object> expected = outcome(() -> whole(net, options));

    for (int threads : new int[] {1, 3}) {
      RunOptions swept = options.withEngine(Engine.PIPELINE).withThreads(threads);
      assertThat(outcome(() -> Simulation.of(net).run(swept))).isEqualTo(expected);
    }
  }

  @Property(tries = 40, seed = "2029", shrinking = ShrinkingMode.OFF)
  void sweepsAndSingleStepsTakeTurns(@ForAll long seed) {
    Net net = RandomLanes.of(seed);
    RunOptions options = options(seed).withEngine(Engine.PIPELINE).withThreads(2);

    assertThat(outcome(() -> meddledWith(net, options, new SplittableRandom(seed))))
        .isEqualTo(outcome(() -> whole(net, options)));
  }

  @Test
  void mostOfTheRandomNetsEndTheirRunWithLanes() {
    long swept = LongStream.range(0, 40).filter(seed -> endsSwept(RandomLanes.of(seed))).count();

    assertThat(swept).isGreaterThan(25);
  }

  private static boolean endsSwept(Net net) {
    Components components = new Components(new Cells(NetCompiler.compile(net)));
    try (SingleRun run =
        new SingleRun(
            Simulation.of(net).experiment(Queues.options(6_000)),
            0,
            new SequentialSimulator(components))) {
      run.finish();
      return run.state().regions().stream().anyMatch(Region::isAccelerated);
    }
  }

  @Test
  void aLaneThatOverflowsEndsWhereOneAgendaEnds() {
    NetBuilder net = new NetBuilder();
    net.queueingPlace("G", Strategy.FCFS, 1).service(Distribution.exponential(1)).tokens(1);
    net.queueingPlace("Q", Strategy.FCFS, 1).service(Distribution.exponential(1));
    net.transition("arrive").from("G").to("G").to("Q", 500).transition("leave").from("Q");
    RunOptions options = Queues.options(1e5);
    Results results = Simulation.of(net.build()).run(options);

    assertThat(results.summary().partial()).isTrue();
    assertThat(Queues.numbers(results)).isEqualTo(Queues.numbers(whole(net.build(), options)));
  }
}
