package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.results.Metric.ARRIVALS;
import static org.quipu.results.Metric.DEPARTURES;
import static org.quipu.results.Metric.MEAN_POPULATION;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.Run;
import org.quipu.net.Timing;
import org.quipu.results.ColorResults;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;

class ConservationTest {
  private static final double LENGTH = 3_000;

  private static Stream<Location> places(Results results) {
    return results.locations().stream()
        .filter(at -> at.name().matches("P\\d+") && at.kind() != LocationKind.QUEUE);
  }

  @Property(tries = 100, seed = "11", shrinking = ShrinkingMode.OFF)
  void aClosedNetKeepsItsTokens(@ForAll long seed) {
    Results results = Queues.run(RandomNets.closed(seed), LENGTH);

    assertThat(places(results).mapToDouble(at -> at.get(MEAN_POPULATION).value()).sum())
        .isCloseTo(6, within(1e-8));
    assertThat(places(results).mapToDouble(ConservationTest::gain).sum()).isZero();
  }

  private static double gain(Location location) {
    return location.get(ARRIVALS).value() - location.get(DEPARTURES).value();
  }

  @Property(tries = 100, seed = "12", shrinking = ShrinkingMode.OFF)
  void everyPlaceGetsAndLosesWhatItsTransitionsFire(@ForAll long seed) {
    Simulation simulation = Simulation.of(RandomNets.open(seed));
    CompiledNet net = simulation.compiled();
    try (Run run = simulation.start(Queues.options(LENGTH).withEngine(Engine.SEQUENTIAL))) {
      IntStream.range(0, 20).forEach(round -> run.advance());
      RoundSnapshot snapshot = run.snapshot();
      long[] expected = net.slots().stream().mapToLong(CompiledNet.Slot::initial).toArray();
      Set<Integer> feedingStartedFirings = new HashSet<>();
      for (int mode = 0; mode < net.modes().size(); mode++) {
        CompiledNet.FlatMode flat = net.modes().get(mode);
        long fired = snapshot.firings().get(mode);
        flat.inputs().forEach(arc -> expected[arc.slot()] -= fired * arc.count());
        flat.outputs().forEach(arc -> expected[arc.slot()] += fired * arc.count());
        if (net.transitions().get(flat.transition()).timing() == Timing.CONSUME_AT_START) {
          flat.inputs().forEach(arc -> feedingStartedFirings.add(arc.slot()));
        }
      }
      for (int slot = 0; slot < expected.length; slot++) {
        RoundSnapshot.PlaceState place = snapshot.places().get(net.slots().get(slot).place());
        int color = net.placeOf(slot).slots().indexOf(slot);
        long held = place.queued().get(color) + place.deposited().get(color);
        long least = feedingStartedFirings.contains(slot) ? 0 : expected[slot];
        long capacity = net.slots().get(slot).capacity();
        assertThat(held).as(net.describe(slot)).isBetween(least, expected[slot]);
        assertThat(held).isLessThanOrEqualTo(capacity == 0 ? Long.MAX_VALUE : capacity);
      }
    }
  }

  /**
   * Measured from time 0, the area under the population is the sum of the finished stays, plus
   * those of the tokens still there at the end: exactly equal if there are none.
   */
  @Property(tries = 100, seed = "13", shrinking = ShrinkingMode.OFF)
  void littlesLawHoldsInEveryLocation(@ForAll long seed) {
    Results results =
        Simulation.of(seed % 2 == 0 ? RandomNets.open(seed) : RandomNets.closed(seed))
            .run(Queues.options(LENGTH).withWarmUp(WarmUp.of(0)));
    double length = results.summary().length();

    for (Location location : places(results).toList()) {
      for (ColorResults color : location.colors()) {
        double left = color.get(DEPARTURES).value();
        double stays = left == 0 ? 0 : left * color.get(Metric.MEAN_RESIDENCE_TIME).value();
        boolean marked = location.name().equals("P0") && location.kind() == LocationKind.DEPOSITORY;
        double remaining = (marked ? 3 : 0) + color.get(ARRIVALS).value() - left;
        assertThat(color.get(MEAN_POPULATION).value() * length)
            .as("%s %s", location.kind(), location.name())
            .isBetween(stays - 1e-6, stays + 1e-6 + remaining * length);
      }
    }
  }
}
