package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.quipu.compile.NetCompiler;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Components;
import org.quipu.execution.Run;
import org.quipu.execution.SingleRun;
import org.quipu.execution.SplittingSimulator;
import org.quipu.execution.sequential.SequentialSimulator;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.Strategy;
import org.quipu.results.Location;
import org.quipu.results.Results;
import org.quipu.validation.ModelException;

/** The oracle is the net in one piece, on one agenda, with no channel anywhere. */
class OneSeedOneResultTest {
  static List<Object> outcome(Supplier<Results> run) {
    try {
      return Queues.numbers(run.get());
    } catch (ModelException failure) {
      return List.of(failure.getMessage());
    }
  }

  static Results whole(Net net, RunOptions options) {
    SplittingSimulator splitter =
        new SequentialSimulator(new Components(new Cells(NetCompiler.compile(net))));
    splitter.keepWhole("");
    try (Run run = new SingleRun(Simulation.of(net).experiment(options), 0, splitter)) {
      return finish(run);
    }
  }

  private static Results finish(Run run) {
    run.finish();
    return run.results();
  }

  private static RunOptions options(long seed) {
    RunOptions options = Queues.options(4_000).withSeed(seed).withLevel(4);
    return switch ((int) (seed & 3)) {
      case 0 -> options.withWarmUp(WarmUp.AUTOMATIC);
      case 1 -> options.withPrecision(0.5).withLength(12_000);
      default -> options;
    };
  }

  @Property(tries = 45, seed = "2026", shrinking = ShrinkingMode.OFF)
  void everyEngineOnAnyNumberOfThreadsGivesTheSameNumbers(@ForAll long seed) {
    Net net = RandomNets.open(seed);
    Simulation simulation = Simulation.of(net);
    RunOptions options = options(seed);
    List<Object> expected = outcome(() -> whole(net, options));

    assertThat(outcome(() -> simulation.run(options.withEngine(Engine.SEQUENTIAL))))
        .isEqualTo(expected);
    for (int threads : new int[] {1, 2, 3, 8}) {
      RunOptions parallel = options.withEngine(Engine.PIPELINE).withThreads(threads);
      assertThat(outcome(() -> simulation.run(parallel)))
          .as("%d threads", threads)
          .isEqualTo(expected);
    }
  }

  @Property(tries = 30, seed = "2027", shrinking = ShrinkingMode.OFF)
  void watchingPausingAndSteppingChangeNothing(@ForAll long seed) {
    Net net = RandomNets.open(seed);
    RunOptions options =
        options(seed).withEngine(Engine.PIPELINE).withThreads(3).withLevel(seed % 3 == 0 ? 4 : 3);

    assertThat(outcome(() -> meddledWith(net, options, new SplittableRandom(seed))))
        .isEqualTo(outcome(() -> whole(net, options)));
  }

  static Results meddledWith(Net net, RunOptions options, SplittableRandom random) {
    try (Run run = Simulation.of(net).start(options)) {
      for (int action = 0; action < 150; action++) {
        switch (random.nextInt(12)) {
          case 0 -> run.results();
          case 1 -> IntStream.range(0, random.nextInt(30)).forEach(step -> run.game().step());
          case 2 -> run.game().tokensIn(0);
          case 3 -> run.setRoundEvents(1 + random.nextInt(200));
          case 4, 5 -> run.advance(run.snapshot().time() + random.nextInt(20));
          default -> run.advance();
        }
      }
      return finish(run);
    }
  }

  @Test
  void theRandomNetsReallyRunAndSplit() {
    List<Results> all =
        LongStream.range(0, 30)
            .mapToObj(
                seed ->
                    Simulation.of(RandomNets.open(seed))
                        .run(Queues.options(2_000).withEngine(Engine.PIPELINE).withThreads(3)))
            .toList();

    assertThat(all).allMatch(results -> results.summary().events() > 500);
    assertThat(all).allMatch(results -> results.summary().execution().threads() >= 2);
  }

  @Test
  void replicationsAreMergedInOrderWhateverTheThreads() {
    Simulation simulation = Simulation.of(RandomNets.closed(5));
    RunOptions options = Queues.options(300).withReplications(3).withPrecision(0.3).withLevel(4);
    List<Object> expected = Queues.numbers(simulation.run(options.withThreads(1)));

    for (int threads : new int[] {2, 3, 8}) {
      assertThat(Queues.numbers(simulation.run(options.withThreads(threads)))).isEqualTo(expected);
    }
  }

  @Test
  void anotherSeedGivesOtherNumbersAndAnEditElsewhereDoesNot() {
    Net fast = Queues.open(Strategy.FCFS, 1, 0.5, Distribution.exponential(2));
    Net slow = Queues.open(Strategy.PS, 2, 0.5, Distribution.uniform(0, 3));
    Location source = Queues.queue(Queues.run(fast, 1_000), "Source");

    assertThat(Queues.queue(Queues.run(slow, 1_000), "Source")).isEqualTo(source);
    assertThat(Queues.queue(Simulation.of(fast).run(Queues.options(1_000).withSeed(2)), "Source"))
        .isNotEqualTo(source);
  }
}
