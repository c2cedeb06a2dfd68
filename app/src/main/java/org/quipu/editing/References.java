package org.quipu.editing;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.quipu.net.Color;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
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
    Net probed =
        connected.withProbes(
            net.probes().stream()
                .filter(
                    probe ->
                        places.contains(probe.startPlaceId())
                            && places.contains(probe.endPlaceId()))
                .map(
                    probe ->
                        probe.withColors(
                            Lists.where(
                                probe.colors(), followed -> colors.contains(followed.colorId()))))
                .toList());
    Set<String> ids = Ids.of(probed);
    Set<RunConfiguration.ObservationKey> sites =
        Configurations.sites(probed).stream()
            .map(Configurations.Observed::site)
            .collect(Collectors.toSet());
    return probed.withConfigurations(
        Lists.map(
            net.configurations(),
            configuration ->
                configuration
                    .withLevels(retained(configuration.levels(), ids::contains))
                    .withObservations(retained(configuration.observations(), sites::contains))));
  }

  private static Page mended(Page page, Set<String> entries) {
    Set<String> nodes = Pages.nodes(page).map(Node::id).collect(Collectors.toSet());
    return page.withArcs(
            Lists.where(
                page.arcs(),
                arc -> nodes.contains(arc.sourceId()) && nodes.contains(arc.targetId())))
        .withTransitions(
            Lists.map(
                page.transitions(),
                transition ->
                    Modes.withIncidences(
                        transition,
                        all ->
                            Lists.where(
                                all, incidence -> entries.contains(incidence.placeColorId())))));
  }

  private static <K, V> Map<K, V> retained(Map<K, V> map, Predicate<K> test) {
    Map<K, V> kept = new HashMap<>(map);
    return kept.keySet().removeIf(test.negate()) ? kept : map;
  }
}
