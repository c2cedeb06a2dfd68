package org.quipu.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.compile.NetCompiler;
import org.quipu.execution.Run;
import org.quipu.net.Distribution;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;

class PartitionTest {
  /** A source that feeds lanes of queues, named by their lane and position. */
  private static NetBuilder lanes(int lanes, int depth) {
    NetBuilder net = queue(new NetBuilder(), "source").tokens(1);
    for (int i = 0; i < lanes * depth; i++) {
      queue(net, i / depth + "-" + i % depth).service(Distribution.exponential(2));
    }
    net.transition("distribute").from("source").to("source");
    for (int lane = 0; lane < lanes; lane++) {
      net.to(lane + "-0");
    }
    for (int i = 0; i < lanes * depth; i++) {
      net.transition("t" + i).from(i / depth + "-" + i % depth);
      if (i % depth < depth - 1) {
        net.to(i / depth + "-" + (i % depth + 1));
      }
    }
    return net;
  }

  private static NetBuilder queue(NetBuilder net, String name) {
    return net.queueingPlace(name, Strategy.FCFS, 1).service(Distribution.exponential(1));
  }

  private static List<List<String>> names(Simulation simulation, Partition partition) {
    return partition.parts().stream()
        .map(
            part ->
                part.places().stream()
                    .map(place -> simulation.compiled().places().get(place).name())
                    .toList())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6})
  void lanesAreSharedOutEvenlyWithLittleTraffic(int parts) {
    Partition partition = Simulation.of(lanes(6, 10).build()).partition(parts);

    assertThat(partition.parts()).hasSize(parts);
    assertThat(partition.speedUpBound()).isGreaterThan(0.85 * parts);
    assertThat(partition.links()).allMatch(link -> link.from() < link.to());
    // Of 61 events, at most one crosses into each lane, and one at each cut within a lane.
    assertThat(partition.links().stream().mapToDouble(Partition.Link::traffic).sum())
        .isLessThan((6.0 + parts) / 61);
  }

  /**
   * A source that chooses one of four lanes of three queues, and so has a quarter of the events.
   */
  private static Simulation dispatcher() {
    NetBuilder net = queue(new NetBuilder(), "source").tokens(1);
    for (int i = 0; i < 12; i++) {
      queue(net, i / 3 + "-" + i % 3);
    }
    for (int i = 0; i < 12; i++) {
      if (i % 3 == 0) {
        net.transition("to" + i).from("source").to("source").to(i / 3 + "-0");
      }
      net.transition("t" + i).from(i / 3 + "-" + i % 3);
      if (i % 3 < 2) {
        net.to(i / 3 + "-" + (i % 3 + 1));
      }
    }
    return Simulation.of(net.build());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void likeLanesAreNotCutAcrossWhereThatGainsNothing(int parts) {
    Partition partition = dispatcher().partition(parts);

    assertThat(partition.parts()).hasSize(parts);
    assertThat(partition.links()).allMatch(link -> link.from() == 0);
    assertThat(partition.parts().get(0).places()).containsExactly(0);
  }

  @Test
  void theWeightsFollowTheVisitsAndNoPredictionBeatsTheHeaviestPiece() {
    Simulation simulation = dispatcher();
    List<Weight> weights = simulation.weights();

    assertThat(weights.get(0).events()).isCloseTo(1 / 4.0, within(0.01));
    assertThat(weights.subList(1, 13))
        .allMatch(stop -> stop.inLane() && Math.abs(stop.events() - 1 / 16.0) < 0.005);
    assertThat(simulation.partition(1).predictedSpeedUp(8)).isEqualTo(1);
    assertThat(simulation.partition(5).predictedSpeedUp(8))
        .isBetween(1.0, 1 / weights.get(0).work());
    assertThat(simulation.partition(5).predictedSpeedUp(1)).isLessThan(1);
  }

  @Test
  void paintMovesOnlyWhatItMustAndSaysWhatIsImpossible() {
    Simulation simulation = dispatcher();
    Partition plain = simulation.partition(5);
    int middle = plain.parts().get(1).places().get(1);

    Partition painted = simulation.painted(5, Map.of(middle, 2));

    assertThat(painted.parts().get(1).places()).containsExactly(middle - 1);
    assertThat(painted.parts().get(2).places()).hasSize(5).contains(middle, middle + 1);
    assertThat(painted.parts().get(3).places()).isEqualTo(plain.parts().get(3).places());
    assertThat(painted.passing()).isGreaterThan(plain.passing());
    assertThatThrownBy(() -> simulation.painted(5, Map.of(middle - 1, 2)))
        .hasMessageContaining("without any place");
    assertThatThrownBy(() -> simulation.painted(5, Map.of(middle, 2, middle + 1, 1)))
        .hasMessageContaining("tokens flow from the first");
  }

  @Test
  void generatorsCyclesAndSharedQueuesStayTogether() {
    NetBuilder net = new NetBuilder();
    queue(net, "g1").tokens(1);
    queue(net, "g2").tokens(1);
    queue(queue(queue(net, "a"), "b"), "c")
        .queueingPlace("d", "c")
        .service(Distribution.exponential(9));
    net.transition("t1").from("g1").to("g1").to("a").transition("t2").from("g2").to("g2").to("d");
    net.transition("ab").from("a").to("b").transition("ba").from("b").to("a");
    net.transition("bc").from("b").to("c");
    Simulation simulation = Simulation.of(net.build());

    Partition partition = simulation.partition(8);

    assertThat(names(simulation, partition))
        .containsExactly(List.of("g1", "g2"), List.of("a", "b"), List.of("c", "d"));
    assertThat(partition.reason()).contains("only 3");
    assertThat(simulation.decomposition().merges())
        .extracting(Decomposition.Merge::cause)
        .endsWith(
            Decomposition.Cause.CELL, Decomposition.Cause.GENERATORS, Decomposition.Cause.CYCLE);
  }

  @Test
  void aCapacityTiesAQueueToTheTransitionThatFillsIt() {
    NetBuilder net = queue(new NetBuilder(), "source").tokens(1);
    queue(net, "small").capacity(3).transition("t").from("source").to("source").to("small");

    assertThat(Simulation.of(net.build()).partition(2).reason()).contains("one cell");
  }

  @Test
  void pinsAreKeptAndImpossibleOnesExplained() {
    Simulation simulation = Simulation.of(lanes(2, 3).build());

    assertThat(names(simulation, simulation.partition(2, Map.of(3, 0, 6, 0, 0, 0))).get(0))
        .hasSize(7);
    assertThat(names(simulation, simulation.partition(2, Map.of(1, 1, 6, 0))))
        .containsExactly(List.of("source", "1-0", "1-1", "1-2"), List.of("0-0", "0-1", "0-2"));
    assertThatThrownBy(() -> simulation.partition(2, Map.of(1, 1, 3, 0)))
        .hasMessageContaining("\"0-0\" in LP 2 and \"0-2\" in LP 1: tokens flow from the first");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "10, 2"})
  void theAutomaticEngineOnlySplitsWhereTheWorkOutweighsTheTraffic(int depth, int threads) {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    RunOptions options = RunOptions.DEFAULT.withSeed(1).withThreads(2).withLength(1e9);
    try (Run run = Simulation.of(lanes(6, depth).build()).start(options)) {
      IntStream.range(0, 60).forEach(round -> run.advance());

      assertThat(run.results().summary().execution().threads()).isEqualTo(threads);
    }
  }

  @Test
  void aChainTooLongForRecursionIsSplit() {
    Components chain = new Components(new Cells(NetCompiler.compile(lanes(1, 20_000).build())));

    assertThat(chain.mostParts()).isEqualTo(20_001);
  }
}
