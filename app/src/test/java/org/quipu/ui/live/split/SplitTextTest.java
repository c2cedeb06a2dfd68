package org.quipu.ui.live.split;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quipu.decomposition.Partition;
import org.quipu.simulation.Simulation;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;

class SplitTextTest {
  private final Simulation lanes =
      Simulation.of(Examples.net(Example.named("lanes").orElseThrow()));
  private final SplitText text = new SplitText(lanes.compiled(), lanes.weights());

  @Test
  void unequalSharesAreNotCalledEqualAndTheirCauseIsNamed() {
    assertThat(text.limit(lanes.partition(4)))
        .startsWith("LP 1 limits the speed-up")
        .contains("\"Arrivals\", which cannot be cut")
        .doesNotContain("equal");
    // Each job has one event at the source, and three in its lane.
    assertThat(text.weighing()).contains("25% of the events");
  }

  @Test
  void moreWorkForTheHeaviestProcessIsWorse() {
    Partition own = lanes.partition(2);
    List<Integer> later = own.parts().get(1).places();
    int compute =
        later.stream()
            .filter(place -> lanes.compiled().places().get(place).name().equals("Compute A"))
            .findFirst()
            .orElseThrow();
    Partition painted = lanes.painted(2, Map.of(compute, 0));

    assertThat(SplitText.verdict(painted, own)).startsWith("Worse").contains("more to do");
    assertThat(SplitText.verdict(own, painted)).startsWith("Better").contains("less to do");
  }
}
