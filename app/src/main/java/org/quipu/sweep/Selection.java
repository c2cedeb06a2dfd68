package org.quipu.sweep;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.io.qpe.Targets;
import org.quipu.io.results.ResultNames;
import org.quipu.io.text.Nearest;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Flow;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Overview;
import org.quipu.results.Resource;
import org.quipu.results.Results;
import org.quipu.simulation.Simulation;

/** The locations and metrics that a sweep keeps, by name. An empty list keeps all. */
public record Selection(List<String> locations, List<String> metrics) implements Serializable {
  public static final Selection ALL = new Selection(List.of(), List.of());

  /**
   * Throws {@link IllegalArgumentException}, with the nearest name, for one that does not exist.
   */
  public static Selection of(Net net, List<String> locations, List<String> metrics) {
    Set<String> metricNames = new LinkedHashSet<>();
    for (Metric metric : Metric.values()) {
      metricNames.add(ResultNames.of(metric, LocationKind.PLACE_QUEUE, true));
      metricNames.add(ResultNames.of(metric, LocationKind.PLACE_QUEUE, false));
    }
    check("metric", metrics, metricNames);
    Set<String> names = new LinkedHashSet<>();
    collectNodes(net.page(), "", names);
    net.queues().forEach(queue -> names.add(queue.name()));
    net.probes().forEach(probe -> names.add(probe.name()));
    if (!names.containsAll(locations)) {
      collectFlowsAndResources(net, names);
    }
    check("flow, resource, place, queue, probe or transition", locations, names);
    return new Selection(List.copyOf(locations), List.copyOf(metrics));
  }

  private static void collectFlowsAndResources(Net net, Set<String> names) {
    // Parameters that only the cases will give need some value for the net to compile.
    Map<String, String> standIns = new HashMap<>();
    Targets.of(net)
        .forEach(
            (target, value) -> {
              if (value.isEmpty()) {
                standIns.put(target, "1");
              }
            });
    NetStructure structure = Simulation.of(Targets.set(net, standIns)).structure();
    structure.flows().forEach(flow -> names.add(flow.name()));
    structure.resources().forEach(resource -> names.add(resource.name()));
  }

  private static void collectNodes(Page page, String prefix, Set<String> names) {
    page.transitions().forEach(transition -> names.add(prefix + transition.name()));
    for (Place place : page.places()) {
      if (place.kind() instanceof PlaceKind.Subnet subnet) {
        collectNodes(subnet.page(), prefix + place.name() + ".", names);
      } else {
        names.add(prefix + place.name());
      }
    }
  }

  private static void check(String noun, List<String> given, Set<String> known) {
    for (String name : given) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "There is no " + noun + " \"" + name + "\"." + Nearest.suggestion(name, known));
      }
    }
  }

  Results apply(Results results) {
    if (equals(ALL)) {
      return results;
    }
    List<Location> kept =
        results.locations().stream().filter(at -> keeps(at.name())).map(this::narrowed).toList();
    List<Flow> flows =
        results.flows().stream()
            .filter(flow -> keeps(flow.name()))
            .map(
                flow ->
                    new Flow(
                        flow.name(),
                        flow.start(),
                        flow.color(),
                        flow.remark(),
                        narrowed(flow.figures()),
                        flow.placeIds()))
            .toList();
    List<Resource> resources =
        results.resources().stream()
            .filter(each -> keeps(each.name()) && !narrowed(each.figures()).metrics().isEmpty())
            .toList();
    Overview all = results.overview();
    return new Results(
        results.summary(),
        kept,
        results.findings(),
        new Overview(
            flows, resources, all.bottlenecks(), all.loadFactor(), all.remark(), all.timeUnit()));
  }

  private boolean keeps(String name) {
    return locations.isEmpty() || locations.contains(name);
  }

  private Location narrowed(Location at) {
    if (metrics.isEmpty()) {
      return at;
    }
    List<ColorResults> colors =
        at.colors().stream()
            .map(
                color ->
                    ColorResults.of(
                        color.id(),
                        color.name(),
                        color.rgb(),
                        narrowed(color.metrics(), at.kind(), true)))
            .toList();
    return new Location(
        at.kind(),
        at.id(),
        at.name(),
        at.level(),
        narrowed(at.metrics(), at.kind(), false),
        colors);
  }

  private Map<Metric, Estimate> narrowed(
      Map<Metric, Estimate> all, LocationKind kind, boolean ofColor) {
    Map<Metric, Estimate> kept = new HashMap<>(all);
    kept.keySet().removeIf(metric -> !metrics.contains(ResultNames.of(metric, kind, ofColor)));
    return kept;
  }
}
