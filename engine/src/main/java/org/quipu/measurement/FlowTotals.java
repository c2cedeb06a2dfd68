package org.quipu.measurement;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.flows.Readings;
import org.quipu.analysis.flows.Route;
import org.quipu.analysis.flows.ServiceDemand;
import org.quipu.kernel.state.NetState;
import org.quipu.results.Estimate;
import org.quipu.results.Metric;
import org.quipu.statistics.ResidenceTimes;

/**
 * The running totals of a flow. Its departures are the requests that were served, its arrivals
 * those that have ended in any way, and its busy time their service. In a pooled flow these count
 * all the streams, and its token time is its own arrivals.
 */
final class FlowTotals extends RunningTotals {
  /** Whether its response time can be known. If not, its departures are the requests that began. */
  final boolean timed;

  private final NetState state;
  private final Route route;
  private final @Nullable ServiceDemand demand;
  private final List<ResidenceTimes> served;
  private final List<ResidenceTimes> lost;

  FlowTotals(NetState state, NetStructure structure, int flow) {
    super(ALL, null);
    this.state = state;
    route = structure.flows().get(flow).route();
    demand = ServiceDemand.of(structure, route);
    // Little's law serves wherever it can, so that the level does not change the mean.
    served = route.needsTimestamps() ? state.timestamps().served(flow) : List.of();
    lost = state.timestamps().lost(flow);
    timed = route.hasClearEnd() && (!served.isEmpty() || !route.needsTimestamps());
    if (demand != null) {
      waiting = row -> get(row, Total.RESIDENCE_TIME) - get(row, Total.BUSY_TIME);
    }
  }

  @Override
  void read(double time, double[] row) {
    Readings readings = state.readings(time);
    if (!timed) {
      set(row, Total.DEPARTURES, route.begun(readings));
    } else if (!served.isEmpty()) {
      set(row, Total.ARRIVALS, route.refused(readings));
      for (ResidenceTimes times : served) {
        add(row, Total.DEPARTURES, (double) times.count());
        add(row, Total.ARRIVALS, (double) times.count());
        add(row, Total.RESIDENCE_TIME, times.total());
      }
      for (ResidenceTimes times : lost) {
        add(row, Total.ARRIVALS, (double) times.count());
      }
    } else {
      double completed = route.completed(readings);
      set(row, Total.DEPARTURES, completed);
      set(row, Total.ARRIVALS, completed + route.lost(readings));
      set(row, Total.RESIDENCE_TIME, route.present(readings));
      set(row, Total.TOKEN_TIME, route.begun(readings));
      set(row, Total.BUSY_TIME, demand == null ? 0 : demand.total(readings));
    }
  }

  Map<Metric, Estimate> estimates(Estimator estimator, double significance) {
    Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
    double completed = estimator.growth(this, Total.DEPARTURES);
    Total own = route.isPooled() && timed ? Total.TOKEN_TIME : Total.DEPARTURES;
    metrics.put(Metric.DEPARTURES, Estimate.point(estimator.growth(this, own)));
    metrics.put(Metric.DEPARTURE_THROUGHPUT, estimator.rate(this, own, significance));
    if (timed && completed > 0) {
      metrics.put(Metric.MEAN_RESIDENCE_TIME, estimator.pooledResidence(this, significance));
      if (waiting != null) {
        metrics.put(
            Metric.MEAN_WAITING_TIME, estimator.per(waiting, this, Total.DEPARTURES, significance));
      }
    }
    if (timed && route.lossModes().isEmpty()) {
      metrics.put(Metric.LOSS_RATE, new Estimate(0, 0, 1 - significance));
    } else if (timed && estimator.growth(this, Total.ARRIVALS) > 0) {
      Estimate share = estimator.per(this::tokens, this, Total.ARRIVALS, significance);
      // To have seen no loss among n requests only shows that the share is below about 3 / n.
      double unseen = -Math.log(significance) / estimator.growth(this, Total.ARRIVALS);
      metrics.put(
          Metric.LOSS_RATE,
          share.hasInterval()
              ? new Estimate(share.value(), Math.max(share.halfWidth(), unseen), share.confidence())
              : share);
    }
    return metrics;
  }
}
