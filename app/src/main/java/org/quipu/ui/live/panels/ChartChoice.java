package org.quipu.ui.live.panels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quipu.animation.ElementLocator;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatPlace;
import org.quipu.execution.RoundSnapshot;
import org.quipu.net.ObservationSettings;
import org.quipu.net.RunConfiguration;
import org.quipu.results.ColorResults;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Overview;
import org.quipu.results.Resource;
import org.quipu.results.Results;
import org.quipu.ui.live.history.TrackedFigure;
import org.quipu.ui.live.run.LiveRun;

/** Decides what the charts show for a selection. */
final class ChartChoice {
  private static final int MOST_PLACES = 6;
  private static final int BUSIEST_SHOWN = 3;
  private static final int MOST_RESOURCES = 30;

  private ChartChoice() {}

  /** The selected places or, failing that, a few that are likely to be of interest. */
  static List<Integer> places(
      List<Integer> selected, ElementLocator locator, Overview overview, RoundSnapshot snapshot) {
    if (!selected.isEmpty()) {
      return selected.stream().limit(MOST_PLACES).toList();
    }
    CompiledNet net = locator.net();
    List<Integer> busiest =
        overview.resources().stream()
            .filter(resource -> resource.kind() == Resource.Kind.QUEUE)
            .map(locator::placesOf)
            .filter(places -> !places.isEmpty())
            .map(places -> busiestPlace(places, snapshot))
            .limit(BUSIEST_SHOWN)
            .toList();
    return busiest.isEmpty()
        ? IntStream.range(0, net.places().size()).limit(BUSIEST_SHOWN).boxed().toList()
        : busiest;
  }

  private static int busiestPlace(List<Integer> places, RoundSnapshot snapshot) {
    return Collections.max(
        places, Comparator.comparingDouble(place -> snapshot.places().get(place).busyTime()));
  }

  /** The flows, and then the busiest resources. */
  static List<TrackedFigure> summary(Overview overview) {
    return Stream.concat(
            overview.flows().stream()
                .map(
                    flow ->
                        new TrackedFigure(
                            LocationKind.FLOW, flow.name(), "", Metric.MEAN_RESIDENCE_TIME)),
            overview.resources().stream()
                .limit(MOST_RESOURCES)
                .map(
                    resource ->
                        new TrackedFigure(
                            LocationKind.RESOURCE, resource.name(), "", Metric.UTILIZATION)))
        .toList();
  }

  /** The first figure that is measured: a time if any location has one, and so on. */
  static Optional<TrackedFigure> firstMeasured(List<TrackedFigure> locations, Results estimates) {
    return Stream.of(
            Metric.MEAN_RESIDENCE_TIME,
            Metric.UTILIZATION,
            Metric.MEAN_POPULATION,
            Metric.DEPARTURE_THROUGHPUT)
        .flatMap(
            metric ->
                locations.stream()
                    .map(at -> new TrackedFigure(at.kind(), at.location(), at.color(), metric)))
        .filter(measure -> measure.in(estimates).isPresent())
        .findFirst();
  }

  /** The locations of the places and of all probes, each with the metric that is shown first. */
  static List<TrackedFigure> locations(CompiledNet net, List<Integer> places) {
    List<TrackedFigure> locations = new ArrayList<>();
    for (int index : places) {
      FlatPlace place = net.places().get(index);
      List<String> colours =
          place.slots().stream().map(slot -> net.slots().get(slot).color().name()).toList();
      if (place.isQueueing()) {
        addLocations(locations, LocationKind.PLACE_QUEUE, place.name(), colours);
        addLocations(locations, LocationKind.DEPOSITORY, place.name(), colours);
        addLocations(
            locations, LocationKind.QUEUE, net.queues().get(place.queue()).name(), List.of());
      } else {
        addLocations(locations, LocationKind.PLACE, place.name(), colours);
      }
    }
    for (CompiledNet.FlatProbe probe : net.probes()) {
      List<String> colours = probe.colors().stream().map(one -> one.color().name()).toList();
      addLocations(locations, LocationKind.PROBE, probe.name(), colours);
    }
    return locations.stream().distinct().toList();
  }

  private static void addLocations(
      List<TrackedFigure> locations, LocationKind kind, String name, List<String> colours) {
    if (colours.size() > 1) {
      colours.forEach(
          colour ->
              locations.add(new TrackedFigure(kind, name, colour, Metric.MEAN_RESIDENCE_TIME)));
    }
    locations.add(new TrackedFigure(kind, name, "", Metric.MEAN_RESIDENCE_TIME));
  }

  /** The half-width at which the stopping rule is content with an estimate, if it asks for one. */
  static Optional<Double> target(LiveRun liveRun, TrackedFigure measure, Results estimates) {
    RunConfiguration rules =
        liveRun.net().configurations().stream()
            .filter(one -> one.name().equals(liveRun.options().configuration()))
            .findFirst()
            .orElse(RunConfiguration.automatic("", ""));
    if (liveRun.options().length() != null || measure.metric() != Metric.MEAN_RESIDENCE_TIME) {
      return Optional.empty();
    }
    if (measure.kind() == LocationKind.FLOW) {
      return target(rules, rules.flowObservation(), measure, estimates);
    }
    Optional<ColorResults> colour =
        estimates.find(measure.kind(), measure.location()).stream()
            .filter(at -> at.kind() != LocationKind.QUEUE && at.kind() != LocationKind.TRANSITION)
            .flatMap(
                at ->
                    at.colors().stream()
                        .filter(
                            one -> at.colors().size() == 1 || one.name().equals(measure.color())))
            .findFirst();
    if (colour.isEmpty()) {
      return Optional.empty();
    }
    ObservationSettings settings =
        rules.observation(
            new RunConfiguration.ObservationKey(
                colour.get().id(), measure.kind() == LocationKind.PLACE_QUEUE));
    return target(rules, settings, measure, estimates);
  }

  private static Optional<Double> target(
      RunConfiguration rules,
      ObservationSettings settings,
      TrackedFigure measure,
      Results estimates) {
    return switch (settings.minBatches() == 0
        ? RunConfiguration.StoppingRule.FIXED_LENGTH
        : rules.stoppingRule()) {
      case FIXED_LENGTH -> Optional.empty();
      case ABSOLUTE_PRECISION -> Optional.of(settings.absolutePrecision());
      case RELATIVE_PRECISION ->
          measure.in(estimates).map(now -> now.value() * settings.relativePrecision());
    };
  }
}
