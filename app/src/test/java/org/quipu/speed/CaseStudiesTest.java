package org.quipu.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quipu.results.Estimate;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.simulation.Engine;
import org.quipu.simulation.Matching;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;

/**
 * The gallery's case studies in coupled slices, against programs that share nothing with the
 * engine. Twice a 95% half-width gives a false alarm for fewer than 1 seed in 1,000.
 */
class CaseStudiesTest {
  private static Results sliced(String example, double length) {
    Results results =
        Simulation.of(Examples.net(Example.named(example).orElseThrow()))
            .run(
                RunOptions.DEFAULT
                    .withSeed(1)
                    .withLength(length)
                    .withWarmUp(WarmUp.of(0))
                    .withEngine(Engine.TIME_PARALLEL)
                    .withMatching(Matching.COUPLED));
    assertThat(results.findings()).anyMatch(note -> note.message().startsWith("8 of 8"));
    return results;
  }

  private static void assertAgrees(Estimate estimate, double expected) {
    assertThat(estimate.halfWidth()).isLessThan(0.1 * expected);
    assertThat(estimate.value()).isCloseTo(expected, within(2 * estimate.halfWidth()));
  }

  @Test
  void theQueueAgreesWithLindleysRecursion() {
    Random random = new Random(1);
    int jobs = 2_000_000;
    double waits = 0;
    double total = 0;
    for (int job = 0; job < jobs; job++) {
      double stays = waits + 1.6 * random.nextDouble();
      total += stays;
      waits = Math.max(0, stays - 2 * random.nextDouble());
    }

    assertAgrees(
        sliced("gg1", 100_000)
            .at(LocationKind.PLACE_QUEUE, "Server")
            .get(Metric.MEAN_RESIDENCE_TIME),
        total / jobs);
  }

  @Test
  void theCacheHasExactlyTheHitsOfAList() {
    List<Integer> stack = new ArrayList<>();
    int hits = 0;
    for (Integer page : CaseStudies.trace(8, 10_000, 1)) {
      int depth = stack.indexOf(page);
      hits += depth >= 0 && depth < 4 ? 1 : 0;
      stack.remove(page);
      stack.add(0, page);
    }

    assertThat(
            sliced("lru-cache", 10_000.5)
                .at(LocationKind.TRANSITION, "hit")
                .get(Metric.DEPARTURES)
                .value())
        .isEqualTo(hits);
  }

  @Test
  void theRoadHoldsAsManyCarsAsACellularAutomaton() {
    Random random = new Random(1);
    int cells = 12;
    int steps = 400_000;
    List<int[]> cars = new ArrayList<>();
    double nextArrival = 0;
    double present = 0;
    for (int step = 1; step <= steps; step++) {
      int ahead = Integer.MAX_VALUE;
      for (int[] car : cars) {
        int speed = Math.min(Math.min(car[1] + 1, 2), ahead - car[0] - 1);
        ahead = car[0];
        car[1] = Math.max(0, speed - random.nextInt(2));
        car[0] += car[1];
      }
      cars.removeIf(car -> car[0] >= cells);
      if (nextArrival < step && cars.stream().noneMatch(car -> car[0] == 0)) {
        cars.add(new int[] {0, 2});
        nextArrival -= Math.log(1 - random.nextDouble()) / 0.15;
      }
      present += cars.size();
    }

    assertAgrees(
        sliced("road", 20_000).at(LocationKind.PLACE, "Road").get(Metric.MEAN_POPULATION),
        present / steps);
  }
}
