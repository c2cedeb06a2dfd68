package org.quipu.ui.results;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quipu.io.qpe.Targets;
import org.quipu.io.text.Numerals;
import org.quipu.net.Arc;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.query.SweepCurves.Source;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;

/** What a sweep varies and charts until the user chooses: the load, and what it does. */
final class SweepDefaults {
  private final Net net;

  /** The names of the places that only time the arrivals of an open source. */
  private final Set<String> clocks;

  SweepDefaults(Net net) {
    this.net = net;
    Page page = net.page();
    Map<String, Set<String>> before = neighbours(page, Arc::targetId, Arc::sourceId);
    Map<String, Set<String>> after = neighbours(page, Arc::sourceId, Arc::targetId);
    clocks =
        page.places().stream()
            .filter(
                place -> {
                  Set<String> takers = after.getOrDefault(place.id(), Set.of());
                  return takers.equals(before.get(place.id()))
                      && takers.stream()
                          .allMatch(taker -> Set.of(place.id()).equals(before.get(taker)));
                })
            .map(Place::name)
            .collect(Collectors.toSet());
  }

  private static Map<String, Set<String>> neighbours(
      Page page, Function<Arc, String> node, Function<Arc, String> neighbour) {
    return page.arcs().stream()
        .collect(Collectors.groupingBy(node, Collectors.mapping(neighbour, Collectors.toSet())));
  }

  /** A parameter, or else the rate of a source, or else the largest population. */
  String target(Collection<String> taken) {
    Map<String, String> all = Targets.of(net);
    all.keySet().removeAll(taken);
    return all.keySet().stream()
        .filter(name -> !name.contains(":"))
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

  /** The throughput of an open net only repeats its arrival rate. */
  Metric metric() {
    return clocks.isEmpty() ? Metric.DEPARTURE_THROUGHPUT : Metric.MEAN_RESIDENCE_TIME;
  }

  /** The first queue that is not a source's clock. */
  Source source(List<Source> sources) {
    return sources.stream()
        .filter(
            each ->
                each.location().kind() == LocationKind.PLACE_QUEUE
                    && !clocks.contains(each.location().name()))
        .findFirst()
        .orElse(sources.get(0));
  }
}
