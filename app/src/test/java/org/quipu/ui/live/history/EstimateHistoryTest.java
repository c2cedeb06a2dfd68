package org.quipu.ui.live.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.results.ColorResults;
import org.quipu.results.Location;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;

class EstimateHistoryTest {
  private static Results run(String example, double length) {
    Net net = Examples.net(Example.named(example).orElseThrow());
    RunConfiguration fixed =
        net.configurations()
            .get(0)
            .withStoppingRule(RunConfiguration.StoppingRule.FIXED_LENGTH)
            .withWarmUp(Quantity.ONE)
            .withLength(Quantity.of(length));
    return Simulation.of(net.withConfigurations(List.of(fixed)))
        .run(RunOptions.DEFAULT.withSeed(1));
  }

  @Test
  void aTraceHasWhatEachCheckSaidOfItsFigureEvenIfThatCameLate() {
    List<Results> checks = List.of(run("mm1", 50), run("priorities", 100), run("priorities", 200));
    EstimateHistory history = new EstimateHistory();
    checks.forEach(history::add);

    List<TrackedFigure> measures = new ArrayList<>();
    for (Location at : checks.stream().flatMap(check -> check.locations().stream()).toList()) {
      for (Metric metric : Metric.values()) {
        Stream.concat(Stream.of(""), at.colors().stream().map(ColorResults::name))
            .forEach(color -> measures.add(new TrackedFigure(at.kind(), at.name(), color, metric)));
      }
    }
    assertThat(measures)
        .anyMatch(measure -> history.trace(measure).size() > 1)
        .allSatisfy(
            measure -> {
              Trace trace = history.trace(measure);
              assertThat(IntStream.range(0, trace.size()).mapToObj(i -> (float) trace.mean(i)))
                  .containsExactlyElementsOf(
                      checks.stream()
                          .flatMap(check -> measure.in(check).stream())
                          .map(estimate -> (float) estimate.value())
                          .filter(Float::isFinite)
                          .toList());
            });
  }
}
