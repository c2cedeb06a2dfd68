package org.quipu.ui.results;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.io.qpe.Targets;
import org.quipu.io.text.Numerals;
import org.quipu.net.Net;
import org.quipu.query.SweepCurves.Source;
import org.quipu.results.LocationKind;
import org.quipu.simulation.Simulation;
import org.quipu.sweep.SweepAxis;
import org.quipu.validation.ModelException;

/** What a sweep varies and charts until the user chooses: the load, and what it does. */
final class SweepDefaults {
  private final Net net;

  /** The names of the places that only time the arrivals of an open source. */
  private final Set<String> clocks;

  SweepDefaults(Net net) {
    this.net = net;
    clocks = clocksOf(net);
  }

  private static Set<String> clocksOf(Net net) {
    try {
      NetStructure structure = Simulation.of(net).structure();
      return IntStream.range(0, structure.net().slots().size())
          .filter(structure::isSource)
          .mapToObj(slot -> structure.net().placeOf(slot).name())
          .collect(Collectors.toSet());
    } catch (ModelException unfinished) {
      // Starting the sweep reports what is wrong with the net.
      return Set.of();
    }
  }

  /**
   * That of the net's own sweep, a parameter, or else the rate of a source, or else the largest
   * population.
   */
  String target(Collection<String> taken) {
    Map<String, String> all = Targets.of(net);
    all.keySet().removeAll(taken);
    return Stream.concat(
            SweepAxis.storedIn(net).keySet().stream().filter(all::containsKey),
            all.keySet().stream().filter(name -> !name.contains(":")))
        .findFirst()
        .or(() -> all.keySet().stream().filter(this::isArrivalRate).findFirst())
        .or(() -> largestPopulation(all))
        .orElse("");
  }

  private boolean isArrivalRate(String target) {
    return target.endsWith(":lambda") && clocks.contains(target.substring(0, target.indexOf(':')));
  }

  private static Optional<String> largestPopulation(Map<String, String> targets) {
    return targets.entrySet().stream()
        .filter(each -> each.getKey().endsWith(":initial-population"))
        .max(Comparator.comparingDouble(each -> Numerals.parse(each.getValue()).orElse(0)))
        .map(Map.Entry::getKey);
  }

  /** The first flow, or else the first queue that is not a source's clock. */
  Source source(List<Source> sources) {
    return Stream.concat(
            sources.stream().filter(each -> each.location().kind() == LocationKind.FLOW),
            sources.stream()
                .filter(
                    each ->
                        each.location().kind() == LocationKind.PLACE_QUEUE
                            && !clocks.contains(each.location().name())))
        .findFirst()
        .orElse(sources.get(0));
  }
}
