package org.quipu.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.quipu.net.Arc;
import org.quipu.net.Color;
import org.quipu.net.Incidence;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.Probe;
import org.quipu.net.RunConfiguration;

/** Removes whatever refers to something that is gone. */
final class References {
  private References() {}

  static Net mended(Net net) {
    Set<String> colors = Pages.colors(net).map(Color::id).collect(Collectors.toSet());
    Net coloured =
        Pages.updatePlaces(
            net,
            place ->
                place.withColors(
                    Lists.where(place.colors(), entry -> colors.contains(entry.colorId()))));
    Set<String> entries =
        coloured.page().andNested().flatMap(Pages::entryIds).collect(Collectors.toSet());
    Net connected = Pages.updateAll(coloured, page -> mended(page, entries));
    Set<String> places = Pages.places(net).map(Place::id).collect(Collectors.toSet());
    List<Probe> probes = new ArrayList<>();
    for (Probe probe : net.probes()) {
      if (places.contains(probe.startPlaceId()) && places.contains(probe.endPlaceId())) {
        probes.add(
            probe.withColors(Lists.where(probe.colors(), one -> colors.contains(one.colorId()))));
      }
    }
    Net probed = Annotating.pruned(connected.withProbes(probes));
    Set<String> ids = Ids.of(probed);
    Set<RunConfiguration.ObservationKey> keys =
        Configurations.observable(probed).stream()
            .map(Configurations.Observed::key)
            .collect(Collectors.toSet());
    return probed.withConfigurations(
        Lists.map(
            net.configurations(),
            configuration ->
                configuration
                    .withLevels(retained(configuration.levels(), ids::contains))
                    .withObservations(retained(configuration.observations(), keys::contains))));
  }

  private static Page mended(Page page, Set<String> entries) {
    Set<String> nodes = page.nodes().map(Node::id).collect(Collectors.toSet());
    Predicate<Arc> attached =
        arc -> nodes.contains(arc.sourceId()) && nodes.contains(arc.targetId());
    UnaryOperator<List<Incidence>> kept =
        all -> Lists.where(all, incidence -> entries.contains(incidence.placeColorId()));
    return page.withArcs(Lists.where(page.arcs(), attached))
        .withTransitions(Lists.map(page.transitions(), each -> Modes.withIncidences(each, kept)));
  }

  private static <K, V> Map<K, V> retained(Map<K, V> map, Predicate<K> test) {
    Map<K, V> kept = new HashMap<>(map);
    return kept.keySet().removeIf(test.negate()) ? kept : map;
  }
}
