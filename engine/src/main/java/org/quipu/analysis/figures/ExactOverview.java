package org.quipu.analysis.figures;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.quipu.analysis.flows.FlowDefinition;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.flows.Readings;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.analysis.flows.Route;
import org.quipu.analysis.flows.ServiceDemand;
import org.quipu.compile.CompiledNet;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;

/** The exact figures of flows and resources. */
final class ExactOverview {
  private static final int LEVEL = 3;

  private ExactOverview() {}

  /** In the steady state, the response time follows from Little's law, as it does in a run. */
  static Location flow(
      NetStructure structure, FlowDefinition flow, Readings readings, boolean steady) {
    Route route = flow.route();
    Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
    boolean counted = route.hasClearEnd() && !route.isShared();
    double completed = counted ? route.completed(readings) : route.begun(readings);
    double lost = route.lost(readings);
    metrics.put(
        Metric.DEPARTURE_THROUGHPUT,
        Estimate.point(route.isPooled() ? route.begun(readings) : completed));
    if (route.hasClearEnd() && route.lossModes().isEmpty()) {
      metrics.put(Metric.LOSS_RATE, Estimate.point(0));
    } else if (counted && completed + lost > 0) {
      metrics.put(Metric.LOSS_RATE, Estimate.point(lost / (completed + lost)));
    }
    double present = route.present(readings);
    if (steady
        && counted
        && completed > 0
        && Double.isFinite(present)
        && !route.spentTimeBeforeLoss(readings)) {
      metrics.put(Metric.MEAN_RESIDENCE_TIME, Estimate.point(present / completed));
      ServiceDemand demand = ServiceDemand.of(structure, route);
      if (demand != null) {
        metrics.put(
            Metric.MEAN_WAITING_TIME,
            Estimate.point(waiting(present, demand.total(readings)) / completed));
      }
    }
    return new Location(
        LocationKind.FLOW,
        flow.id(),
        flow.name(),
        LEVEL,
        metrics,
        List.of(ColorResults.of(flow.id(), flow.color().name(), flow.color().rgb(), metrics)));
  }

  /** The difference, without the crumb that rounding leaves where nobody waits. */
  static double waiting(double all, double service) {
    return all - service > 1e-10 * all ? all - service : 0;
  }

  static Location resource(ResourceDefinition resource, double utilisation) {
    return new Location(
        LocationKind.RESOURCE,
        resource.id(),
        resource.name(),
        LEVEL,
        Double.isNaN(utilisation)
            ? Map.of()
            : Map.of(Metric.UTILIZATION, Estimate.point(Math.max(0, utilisation))),
        List.of());
  }

  /** What the timers of a resource hold in one marking. */
  static long claimed(
      ResourceDefinition resource, IntUnaryOperator timers, IntUnaryOperator tokens) {
    long wanted = 0;
    for (ResourceDefinition.Claim claim : resource.claims()) {
      wanted += (long) timers.applyAsInt(claim.mode()) * claim.tokens();
    }
    return Math.min(
        wanted, resource.pool() == CompiledNet.NONE ? 1 : tokens.applyAsInt(resource.pool()));
  }
}
