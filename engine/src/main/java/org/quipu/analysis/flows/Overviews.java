package org.quipu.analysis.flows;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Findings;
import org.quipu.results.Flow;
import org.quipu.results.Location;
import org.quipu.results.Metric;
import org.quipu.results.Overview;
import org.quipu.results.Resource;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;

/** Makes the overview of a run or a solution from the figures of its flows and resources. */
public final class Overviews {
  /** Resources that are this busy all count as full. */
  private static final double FULL = 0.995;

  /** Exact figures that differ by less than this are equal but for rounding. */
  private static final double ROUNDING = 1e-9;

  private Overviews() {}

  /**
   * The results, from locations that include those of the kinds {@code FLOW} and {@code RESOURCE}.
   */
  public static Results results(
      NetStructure structure, RunSummary summary, List<Location> all, List<Finding> findings) {
    Map<String, Location> ofFlows = new HashMap<>();
    Map<String, Location> ofResources = new HashMap<>();
    List<Location> locations = new ArrayList<>();
    for (Location location : all) {
      switch (location.kind()) {
        case FLOW -> ofFlows.put(location.id(), location);
        case RESOURCE -> ofResources.put(location.id(), location);
        default -> locations.add(location);
      }
    }
    List<Resource> resources = new ArrayList<>();
    for (ResourceDefinition resource : structure.resources()) {
      Location figures = ofResources.get(resource.id());
      if (figures != null && figures.metrics().containsKey(Metric.UTILIZATION)) {
        resources.add(
            new Resource(
                resource.name(),
                resource.kind(),
                resource.places(),
                figures.get(Metric.UTILIZATION),
                resource.id()));
      }
    }
    resources.sort(
        (one, other) -> Double.compare(other.utilisation().value(), one.utilisation().value()));
    List<Flow> flows = new ArrayList<>();
    for (FlowDefinition flow : structure.flows()) {
      Location figures = ofFlows.get(flow.id());
      if (figures != null && !isUnused(structure.net(), flow, figures)) {
        boolean alone =
            structure.flows().size() + structure.hiddenFlows().size() == 1
                && structure.remark().isEmpty();
        flows.add(
            new Flow(
                flow.name(),
                structure.net().placeOf(flow.start()).name(),
                flow.color().name(),
                (remark(flow, figures, summary) + batches(structure, flow.route())).strip(),
                alone ? withBounds(flow, figures, resources) : figures,
                flow.placeIds()));
      }
    }
    return new Results(
        summary,
        locations,
        Findings.gravestFirst(Findings.knowingPercentiles(findings, all)),
        new Overview(
                flows,
                resources,
                bottlenecks(resources),
                loadFactor(resources),
                structure.remark(),
                structure.net().annotations().timeUnit())
            .withMeasures(MeasureFigures.of(structure, all)));
  }

  /** Generated models often have spare sources that never get a token. */
  private static boolean isUnused(CompiledNet net, FlowDefinition flow, Location figures) {
    Estimate throughput = figures.metrics().get(Metric.DEPARTURE_THROUGHPUT);
    return throughput == null
        || (throughput.value() == 0
            && flow.population() == 0
            && net.slots().get(flow.start()).initial() == 0);
  }

  private static String remark(FlowDefinition flow, Location figures, RunSummary summary) {
    Route route = flow.route();
    if (!route.hasClearEnd()) {
      return route.ambiguity + " The throughput counts arrivals.";
    }
    if (figures.metrics().containsKey(Metric.MEAN_RESIDENCE_TIME)) {
      return figures.metrics().containsKey(Metric.MEAN_WAITING_TIME)
          ? ""
          : "Waiting is not told from service, since " + ServiceDemand.whyUnknown(route) + ".";
    }
    if (!summary.execution().engine().equals(RunSummary.EXACT)) {
      return "No request was completed.";
    }
    if (summary.length() > 0) {
      return "Only the steady state has a response time.";
    }
    if (route.shared) {
      return "It shares a place and colour with another flow, so only a run can time it. The throughput counts arrivals.";
    }
    return route.waitsBeforeLoss
        ? "Requests can be lost after they have waited, so only a run can time those that are served."
        : "In the steady state, its requests are not sure to be completed.";
  }

  /** Tokens that gather may be requests or only count them, so the summary says which it took. */
  private static String batches(NetStructure structure, Route route) {
    StringBuilder text = new StringBuilder();
    for (int slot : route.counters) {
      text.append(" It ends before \"")
          .append(structure.net().placeOf(slot).name())
          .append("\", which is taken to count requests. If they wait there for a batch of ")
          .append(structure.leastTaken(slot))
          .append(", give that place the role \"Neither\".");
    }
    for (int slot : route.hasClearEnd() ? route.batches : Set.<Integer>of()) {
      text.append(" Its time includes the wait in \"")
          .append(structure.net().placeOf(slot).name())
          .append("\" for a batch of ")
          .append(structure.leastTaken(slot))
          .append(". To end the flow before that place, give it the role \"Control\".");
    }
    return text.toString();
  }

  /** The asymptotic bounds of operational analysis (Denning and Buzen 1978), for a sole flow. */
  private static Location withBounds(
      FlowDefinition flow, Location figures, List<Resource> resources) {
    Estimate waiting = figures.metrics().get(Metric.MEAN_WAITING_TIME);
    Resource busiest = null;
    for (Resource resource : resources) {
      if (busiest == null && resource.kind() == Resource.Kind.QUEUE) {
        busiest = resource;
      }
    }
    if (waiting == null
        || busiest == null
        || busiest.utilisation().value() <= 0
        || !flow.route().losses.isEmpty()) {
      return figures;
    }
    double throughput = figures.get(Metric.DEPARTURE_THROUGHPUT).value();
    double response = figures.get(Metric.MEAN_RESIDENCE_TIME).value();
    double service = response - waiting.value();
    double greatestDemand = busiest.utilisation().value() / throughput;
    double most = 1 / greatestDemand;
    double least = service;
    double users = (double) flow.population();
    if (users > 0) {
      double thinking = Math.max(0, users / throughput - response);
      most = Math.min(most, users / (service + thinking));
      least = Math.max(least, users * greatestDemand - thinking);
    }
    Map<Metric, Estimate> metrics = new EnumMap<>(figures.metrics());
    metrics.put(Metric.THROUGHPUT_BOUND, Estimate.point(most));
    metrics.put(Metric.RESPONSE_TIME_BOUND, Estimate.point(least));
    return new Location(
        figures.kind(), figures.id(), figures.name(), figures.level(), metrics, figures.colors());
  }

  /** Queues come first, since a full pool is often only waiting for one. */
  private static List<String> bottlenecks(List<Resource> busiestFirst) {
    List<String> queues = new ArrayList<>();
    List<String> pools = new ArrayList<>();
    for (Resource resource : busiestFirst) {
      Estimate top = busiestFirst.get(0).utilisation();
      Estimate own = resource.utilisation();
      double chance =
          Math.hypot(
              top.hasInterval() ? top.halfWidth() : 0, own.hasInterval() ? own.halfWidth() : 0);
      if (own.value() > 0
          && (own.value() >= FULL || top.value() - own.value() <= chance + ROUNDING)) {
        (resource.kind() == Resource.Kind.QUEUE ? queues : pools).add(resource.name());
      }
    }
    queues.addAll(pools);
    return queues;
  }

  private static @Nullable Estimate loadFactor(List<Resource> busiestFirst) {
    if (busiestFirst.isEmpty() || busiestFirst.get(0).utilisation().value() <= 0) {
      return null;
    }
    Estimate top = busiestFirst.get(0).utilisation();
    return new Estimate(
        1 / top.value(), top.halfWidth() / (top.value() * top.value()), top.confidence());
  }

  /** The resources alone, from their utilisations in the order of the structure's. */
  public static Overview ofResources(NetStructure structure, double[] utilisations) {
    List<Resource> resources = new ArrayList<>();
    for (ResourceDefinition resource : structure.resources()) {
      Estimate busy = Estimate.point(utilisations[resources.size()]);
      resources.add(
          new Resource(resource.name(), resource.kind(), resource.places(), busy, resource.id()));
    }
    resources.sort(
        (one, other) -> Double.compare(other.utilisation().value(), one.utilisation().value()));
    return new Overview(
        List.of(),
        resources,
        bottlenecks(resources),
        loadFactor(resources),
        structure.remark(),
        structure.net().annotations().timeUnit());
  }
}
